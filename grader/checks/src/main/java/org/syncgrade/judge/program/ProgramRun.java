package org.syncgrade.judge.program;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.explain.Throwables;
import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.model.StandardOutput;
import org.syncgrade.engine.model.ThreadLife;
import org.syncgrade.engine.race.Race;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.FlowHooks;
import org.syncgrade.engine.runtime.Halt;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Site;
import org.syncgrade.engine.runtime.StepKind;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.search.Label;
import org.syncgrade.engine.search.RoundRobin;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.checker.Counterexample;
import org.syncgrade.judge.checker.Run;
import org.syncgrade.judge.checker.Violation;
import org.syncgrade.judge.checker.Watch;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.verdict.Obstacle;

/** One execution of a whole program. */
public final class ProgramRun extends Run {
  final WaitForGraph waits;

  /** Whether a watch has seen it at work, or idle on purpose. */
  boolean productive;

  final ProgramTarget target;

  /** What is told of each step, if anything is. */
  @Nullable ProgramWatch watch;

  private final Jvm jvm;
  private final Set<Object> racedOn = new HashSet<>();

  private boolean ended;
  private boolean failed;
  private boolean diedEarly;

  ProgramRun(ProgramTarget target, Execution execution, Sink sink) {
    super(execution, Criterion.DATA_RACE, sink);
    this.target = target;
    String[] arguments = target.options.arguments().toArray(String[]::new);
    ThreadLife.Code main =
        () -> {
          target.main.invokeExact(arguments);
        };
    jvm = Jvm.boot(execution, main, target.options.input(), this);
    jvm.disk().load(target.files);
    waits = new WaitForGraph(execution, this::reportKnot);
    execution.listen(this::before);
    watchClocks();
    bufferStores();
  }

  private void before(ModelThread thread, Operation operation) {
    waits.before(thread, operation);
    if (watch != null) {
      watch.before(thread, operation);
    }
  }

  List<ModelThread> liveThreads() {
    return execution.threads().stream().filter(Jvm::isAlive).toList();
  }

  @Override
  public boolean hasEnded() {
    return ended;
  }

  @Override
  public boolean hasEndedWell() {
    return ended && !failed;
  }

  @Override
  public boolean isProductive() {
    return productive || execution.rounds > 0 || execution.cutOffs().contains(CutOff.THREADS);
  }

  @Override
  public boolean isEntering(int index) {
    ModelThread thread = execution.threads().get(index);
    return Jvm.isAlive(thread) && !Jvm.isBackground(thread) && !isIdle(thread);
  }

  /** A thread that waits for others to end, for input or for a task, is kept from nothing. */
  static boolean isIdle(ModelThread thread) {
    return thread.pending.waiting() == Waiting.COMPLETION
        || thread.pending.waiting() == Waiting.INPUT
        || thread.pending.waiting() == Waiting.TASK;
  }

  @Override
  public int progress() {
    return execution.returns() + execution.rounds;
  }

  @Override
  public int progressOf(int thread) {
    return execution.threads().get(thread).rounds;
  }

  @Override
  public Watch watch(Counterexample claim) {
    watch = new ProgramWatch(this, claim);
    FlowHooks.loopListeners = watch::of;
    return watch;
  }

  @Override
  public boolean needsRepetition() {
    return true;
  }

  @Override
  public boolean isSuspicious() {
    return !waits.knot().isEmpty();
  }

  @Override
  public void observe(Choices choices) {
    target.threaded |= execution.threads().size() > 1;
    noteShortages();
    if (choices.has(StepKind.INNER) || choices.has(StepKind.QUIESCE)) {
      super.observe(choices);
    } else if (execution.clock().isOutOfTime()) {
      execution.cutOff(CutOff.TIMER);
      productive = true;
    } else {
      failed = true;
      comeToRest();
    }
  }

  @Override
  public Label label() {
    return new Label(true, execution.isTimeDue(), -1, entering());
  }

  /** Chance hardly ever makes these schedules among many threads. */
  @Override
  public Consumer<Choices> bias(int n, SplittableRandom random) {
    if (target.options.method() == ExploreOptions.Method.MIXED && n % 12 < 2) {
      return n % 12 == 0 ? this::favourMain : new OneLockEachBias(execution)::narrow;
    }
    int patience = random.nextBoolean() ? 0 : 1 << random.nextInt(3, 12);
    return patience == 0 ? choices -> {} : choices -> RoundRobin.keepPunctual(choices, patience);
  }

  /** Only main runs, or the thread that it waits for. One that it forgot to join is left behind. */
  private void favourMain(Choices choices) {
    ModelThread main = execution.threads().get(0);
    ModelThread urgent = Objects.requireNonNullElse(main.blocker(), main);
    choices.avoid(position -> choices.threadAt(position) != urgent);
  }

  @Override
  public void uncaught(ModelThread thread, Throwable thrown, boolean inFuture) {
    failed = true;
    // A last check in main, when all the others have ended, has hidden nothing.
    diedEarly |= thread.index() > 0 || execution.threads().size() == 1 || liveThreads().size() > 1;
    if (thrown instanceof OutOfMemoryError) {
      giveUp("memory", thread, thrown);
    } else if (!lacksFile()) {
      report(new Violation.Threw(Criterion.EXCEPTION, thread, thrown, inFuture));
    }
  }

  @Override
  public void halted(ModelThread thread, Halt halt) {
    if (halt.reason() == Halt.Reason.EXIT) {
      failed = true; // It may well be the emergency exit of a program that is meant to be endless.
      jvm.exit();
    } else if (halt.reason() == Halt.Reason.FILE_LIMIT) {
      giveUp("file-limit", thread, halt);
    } else {
      giveUp(halt.reason() == Halt.Reason.RUNAWAY ? "runaway" : "atomic", thread, halt);
    }
  }

  @Override
  public void exited() {
    end();
    target.exited = true;
    Optional.ofNullable(target.output).ifPresent(this::checkOutput);
    reportKnot();
    if (waits.mayHideKnot()) {
      execution.cutOff(CutOff.UNCONFIRMED);
    }
  }

  /** A racy loop races at every lap, and only the first is news. */
  @Override
  protected void raced(Race race, boolean imminent) {
    MemoryAccess access = requireNonNull(race.second().access());
    boolean field = access.shape() == MemoryAccess.Shape.FIELD;
    if (racedOn.add(field ? access.symbol() : access.target().getClass())) {
      super.raced(race, imminent);
    }
  }

  @Override
  public boolean lacksInput() {
    return jvm.lacksInput();
  }

  /** Tells whether threads that wait might go on, if the program had the input or file it lacks. */
  boolean mayGetOnWithMore() {
    noteShortages();
    return jvm.lacksInput() || lacksFile();
  }

  /** Is asked when the run goes wrong, which then leaves the search undecided. */
  private boolean lacksFile() {
    boolean lacks = jvm.disk().missing() != null;
    if (lacks) {
      noteShortages();
      target.shortages.excuse();
    }
    return lacks;
  }

  private void noteShortages() {
    target.shortages.note(jvm.lacksInput(), jvm.disk().missing());
  }

  /** No thread can move. If that is for want of input, the program has done all it was asked to. */
  private void comeToRest() {
    if (mayGetOnWithMore()) {
      jvm.reportLostFailures();
      exited();
    } else {
      jvm.reportUnseenFailures();
      end();
      report(new Violation.Stuck(Criterion.DEADLOCK, liveThreads(), execution.steps()));
    }
  }

  private void end() {
    ended = true;
    noteShortages();
    target.shortages.noteSought(jvm.disk().sought());
    target.threaded |= execution.threads().size() > 1;
    target.anyDiedEarly |= diedEarly;
    target.anyLivedOn |= !diedEarly;
  }

  private void checkOutput(OutputCheck check) {
    StandardOutput output = StandardOutput.of(execution);
    String text = output.text();
    Optional<OutputCheck.Fault> fault = Optional.empty();
    try {
      fault = text == null ? fault : check.fault(text);
    } catch (StackOverflowError repeatsTooOften) {
      text = null; // Java matches each repetition of a group by a further call.
    }
    if (text == null) {
      target.obstacle = Obstacle.of("program.output.large");
    } else if (fault.isPresent() && !lacksFile()) {
      int since = output.endOfLine(fault.get().line()).orElse(execution.steps());
      report(new Violation.Misprinted(fault.get().why(), since));
    }
  }

  private void reportKnot() {
    List<ModelThread> knot = waits.knot();
    knot.stream()
        .map(thread -> thread.lastStep)
        .max(Comparator.naturalOrder())
        .ifPresent(since -> report(new Violation.Stuck(Criterion.DEADLOCK, knot, since)));
  }

  private void giveUp(String reason, ModelThread thread, Throwable cause) {
    if (target.obstacle == null && !execution.isAbandoned()) {
      target.obstacle = obstacle(reason, thread, Throwables.siteOf(cause, execution.program()));
    }
    execution.stop();
  }

  static Obstacle obstacle(String reason, ModelThread thread, @Nullable Site site) {
    String file = site == null ? "" : site.file();
    int line = site == null ? 0 : site.line();
    Message what = Message.of("program.line." + reason);
    return new Obstacle(
        Message.of("program.obstacle." + reason, file, line),
        List.of(new TraceStep(thread.name(), file, line, what, Map.of(), List.of())));
  }
}
