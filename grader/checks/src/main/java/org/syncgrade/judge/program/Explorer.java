package org.syncgrade.judge.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.race.LazyStores;
import org.syncgrade.engine.runtime.Semantics;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.audit.Audit;
import org.syncgrade.judge.checker.Checker;
import org.syncgrade.judge.checker.Counterexample;
import org.syncgrade.judge.checker.Explanation;
import org.syncgrade.judge.checker.Limits;
import org.syncgrade.judge.checker.Suspects;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.request.Solution;
import org.syncgrade.judge.verdict.Witness;

/** Searches whole programs. It runs their code, so it belongs in a worker, one call at a time. */
public final class Explorer {
  private static final long WORK = 3_000_000;

  /** With a number of schedules given, the budget is only a safeguard. */
  private static final long WORK_PER_SCHEDULE = 200_000;

  /** A program's longer time-outs are safeguards, which its author does not expect to expire. */
  private static final long HORIZON = TimeUnit.SECONDS.toNanos(1);

  private final ProgramTarget target;
  private final ExploreOptions options;
  private final Set<Criterion> open;
  private final List<Finding> findings = new ArrayList<>();
  private long schedules;
  private boolean exhaustive = true;

  private Explorer(ProgramTarget target) {
    this.target = target;
    options = target.options;
    open =
        options.kinds().stream()
            .map(FindingKind::criterion)
            .collect(Collectors.toCollection(() -> EnumSet.noneOf(Criterion.class)));
  }

  /** Searches a program, whose class name is that of the class with its {@code main}. */
  public static synchronized Exploration explore(Solution program, ExploreOptions options) {
    Audit audit = Audit.ofProgram(program);
    if (audit.cannotRun() != null) {
      return new Exploration(
          0,
          false,
          List.of(),
          new Exploration.Obstacle(audit.cannotRun(), audit.allowedApi().trace()),
          List.of());
    }
    return new Explorer(ProgramTarget.load(audit.runnable(), program.className(), options)).run();
  }

  /** Runs a finding again. Returns nothing if that schedule does not fail now. */
  public static synchronized Optional<Finding> replay(
      Solution program, ExploreOptions options, Witness witness) {
    Audit audit = Audit.ofProgram(program);
    return Counterexample.parse(witness.schedule())
        .filter(claim -> audit.cannotRun() == null)
        .flatMap(
            claim ->
                Suspects.explain(
                    ProgramTarget.load(audit.runnable(), program.className(), options), claim))
        .flatMap(found -> FindingKind.byId(witness.scenario()).map(kind -> finding(kind, found)));
  }

  private Exploration run() {
    Semantics world = new Semantics(false, false, false, 0, HORIZON, options.seed());
    boolean spurious = open.remove(Criterion.SPURIOUS_WAKEUP);
    Checker.Outcome<?> outcome = search(world, Set.copyOf(open), null);
    if (open.contains(Criterion.EXCEPTION) && LazyStores.areIn(target.program())) {
      search(world.withLateStores(), Set.of(Criterion.EXCEPTION), null);
    }
    if (spurious) {
      open.add(Criterion.SPURIOUS_WAKEUP);
      search(
          world.withSpuriousWakeups(true),
          EnumSet.of(Criterion.DEADLOCK, Criterion.LIVELOCK, Criterion.EXCEPTION),
          Criterion.SPURIOUS_WAKEUP);
    }
    if (!outcome.gotAnywhere() && target.obstacle == null) {
      target.obstacle =
          Objects.requireNonNullElse(
              target.unending,
              new Exploration.Obstacle(Message.of("program.obstacle.nowhere"), List.of()));
    }
    List<Message> notes = new ArrayList<>();
    if (!target.threaded && target.obstacle == null) {
      notes.add(Message.of("program.note.alone"));
    }
    if (!outcome.ended()
        && target.obstacle == null
        && findings.stream().noneMatch(one -> one.kind() == FindingKind.LIVELOCK)) {
      notes.add(Message.of("program.note.endless"));
    }
    findings.sort(Comparator.comparing(Finding::kind));
    return new Exploration(
        schedules, exhaustive && target.obstacle == null, findings, target.obstacle, notes);
  }

  private Checker.Outcome<?> search(
      Semantics world, Set<Criterion> judged, @Nullable Criterion ofSpurious) {
    long work = Math.max(WORK * options.budget() / 100, options.schedules() * WORK_PER_SCHEDULE);
    Limits limits =
        new Limits(
            options.method(),
            work,
            work / 3,
            work,
            1_500,
            options.schedules() > 0 ? options.schedules() : Integer.MAX_VALUE);
    Checker.Outcome<?> outcome =
        new Checker<>(target, world, limits, judged, judged::contains, ofSpurious).run();
    schedules += outcome.schedules();
    exhaustive &= outcome.cutOffs().isEmpty();
    for (FindingKind kind : FindingKind.values()) {
      if (outcome.suspects().has(kind.criterion()) && open.remove(kind.criterion())) {
        List<Suspects.Finding> confirmed = outcome.suspects().confirm(kind.criterion());
        confirmed.forEach(found -> findings.add(finding(kind, found)));
        if (confirmed.isEmpty() && target.obstacle == null) {
          target.obstacle =
              new Exploration.Obstacle(Message.of("program.obstacle.unrepeatable"), List.of());
        }
      }
    }
    return outcome;
  }

  private static Finding finding(FindingKind kind, Suspects.Finding found) {
    Explanation told = found.explanation();
    return new Finding(
        kind,
        told.message(),
        told.hints(),
        told.trace(),
        new Witness(kind.id(), found.counterexample().encode()));
  }
}
