package org.syncgrade.judge.program;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.explain.Throwables;
import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.model.ThreadLife;
import org.syncgrade.engine.race.Race;
import org.syncgrade.engine.race.VectorClocks;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Halt;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Semantics;
import org.syncgrade.engine.runtime.Site;
import org.syncgrade.engine.search.Harness;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;

/** One execution of a whole program. It reports each fault that shows in one state or step. */
final class ProgramRun implements Harness, Jvm.Observer {
  /** The label of a state in which a wait has a long time-out. */
  static final long WAITS_LONG = 1;

  private static final int MOST_THREADS_COMPARED = 16;

  private final Execution execution;
  private final Jvm jvm;
  private final BiConsumer<Symptom, ProgramRun> sink;
  private final CircularWaits circles;
  private final Set<Object> racedOn = new HashSet<>();
  private Exploration.@Nullable Obstacle obstacle;
  private boolean ended;

  @SuppressWarnings("this-escape") // Nothing is observed before the execution runs.
  ProgramRun(
      Application application, LearntFacts facts, long seed, BiConsumer<Symptom, ProgramRun> sink) {
    this.sink = sink;
    execution =
        new Execution(
            application.program(),
            facts,
            new Semantics(false, false, false, 0, 1_000_000_000, seed));
    String[] arguments = application.options().arguments().toArray(String[]::new);
    ThreadLife.Code main =
        () -> {
          application.main().invokeExact(arguments);
        };
    jvm = Jvm.boot(execution, main, application.options().input(), this);
    circles = new CircularWaits(execution, this::report);
    execution.listen(circles);
    execution.listen(new VectorClocks(0, race -> raced(race, false)));
  }

  @Override
  public Execution execution() {
    return execution;
  }

  /** Tells whether the program came to its end, or to a standstill. */
  boolean hasEnded() {
    return ended;
  }

  /** Returns what the engine could not follow, if that is why the execution ended. */
  Exploration.@Nullable Obstacle obstacle() {
    return obstacle;
  }

  @Nullable ModelThread lastToMove() {
    return circles.lastToMove();
  }

  /** Tells whether it was cut short while some threads were keeping one another blocked. */
  boolean mayHaveDeadlocked() {
    return !ended && circles.isSuspicious();
  }

  /** Returns after how many steps they were. */
  int circleSince() {
    return circles.since();
  }

  List<ModelThread> liveThreads() {
    return execution.threads().stream().filter(Jvm::isAlive).toList();
  }

  @Override
  public void observe(Choices choices) {
    if (choices.size() == 0 && execution.clock().isOutOfTime()) {
      execution.cutOff(CutOff.TIMER);
    } else if (choices.size() == 0) {
      ended = true;
      jvm.reportUnseenFailures();
      report(new Symptom.Blocked(liveThreads(), execution.steps()));
    } else if (execution.threads().size() <= MOST_THREADS_COMPARED) {
      Race race = Race.imminentIn(execution.threads());
      if (race != null) {
        raced(race, true);
      }
    }
  }

  @Override
  public long label() {
    for (ModelThread thread : execution.threads()) {
      Deadline deadline = thread.pending.deadline(thread);
      if (deadline != null && !deadline.mayExpire()) {
        return WAITS_LONG;
      }
    }
    return 0;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {}

  @Override
  public void uncaught(ModelThread thread, Throwable thrown, boolean inFuture) {
    Site site = Throwables.siteOf(thrown, execution.program());
    if (thrown instanceof OutOfMemoryError) {
      giveUp("memory", thread, site);
    } else {
      report(new Symptom.Threw(thread, thrown, site, inFuture));
    }
  }

  @Override
  public void halted(ModelThread thread, Halt halt) {
    if (halt.reason() == Halt.Reason.EXIT) {
      jvm.exit();
      return;
    }
    String reason = halt.reason() == Halt.Reason.RUNAWAY ? "runaway" : "atomic";
    giveUp(reason, thread, Throwables.siteOf(halt, execution.program()));
  }

  @Override
  public void exited() {
    ended = true;
    circles.programEnds();
  }

  void report(Symptom symptom) {
    if (!execution.isAbandoned()) {
      sink.accept(symptom, this);
    }
  }

  /** A racy loop races at every lap, and only the first is news. */
  private void raced(Race race, boolean imminent) {
    MemoryAccess access = requireNonNull(race.second().access());
    boolean field = access.shape() == MemoryAccess.Shape.FIELD;
    if (racedOn.add(field ? access.symbol() : access.target().getClass())) {
      report(new Symptom.Raced(race, imminent));
    }
  }

  private void giveUp(String reason, ModelThread thread, @Nullable Site site) {
    String file = site == null ? "" : site.file();
    int line = site == null ? 0 : site.line();
    Message what = Message.of("program.line." + reason);
    obstacle =
        new Exploration.Obstacle(
            Message.of("program.obstacle." + reason, file, line),
            List.of(new TraceStep(thread.name(), file, line, what, Map.of(), List.of())));
    execution.stop();
  }
}
