package org.syncgrade.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.race.StoreBuffers;
import org.syncgrade.engine.runtime.Semantics;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.audit.Audit;
import org.syncgrade.judge.checker.Checker;
import org.syncgrade.judge.checker.Limits;
import org.syncgrade.judge.program.ProgramTarget;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.request.Solution;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Exploration;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Obstacle;
import org.syncgrade.judge.verdict.Verdict;
import org.syncgrade.judge.verdict.Witness;

/** Judges whole programs. It runs their code, so it belongs in a worker, one call at a time. */
public final class Explorer {
  private static final long WORK = 3_000_000;
  private static final int SAMPLE_TICKS = 1_500;

  /** With a number of schedules given, the budget is only a safeguard. */
  private static final long WORK_PER_SCHEDULE = 200_000;

  /** A program's longer time-outs are safeguards, which its author does not expect to expire. */
  private static final long HORIZON = TimeUnit.SECONDS.toNanos(1);

  private final Solution program;
  private final ProgramTarget target;
  private final ExploreOptions options;
  private final List<Judgement> judgements = new ArrayList<>();
  private final Findings findings;
  private Coverage coverage = new Coverage("main", 0, true);

  private Explorer(Solution program, ExploreOptions options) {
    this.program = program;
    target = load(program, options, false);
    this.options = options;
    findings = new Findings(options.kinds(), judgements::add);
  }

  /** Searches a program, whose class name is that of the class with its {@code main}. */
  public static synchronized Exploration explore(Solution program, ExploreOptions options) {
    Audit audit = Audit.ofProgram(program);
    if (audit.cannotRun() != null) {
      return Exploration.undecided(
          options.kinds(), new Obstacle(audit.cannotRun(), audit.allowedApi().trace()));
    }
    return new Explorer(new Solution(audit.runnable(), program.className()), options).run();
  }

  /** Runs a counterexample again. Returns nothing if that schedule does not fail now. */
  public static synchronized Optional<Judgement> replay(
      Solution program, ExploreOptions options, Criterion criterion, Witness witness) {
    Audit audit = Audit.ofProgram(program);
    if (audit.cannotRun() != null) {
      return Optional.empty();
    }
    Solution audited = new Solution(audit.runnable(), program.className());
    return Findings.replay(
        criterion, load(audited, options, criterion == Criterion.OUTPUT), witness);
  }

  private static ProgramTarget load(Solution program, ExploreOptions options, boolean output) {
    return ProgramTarget.load(program.classes(), program.className(), options, output);
  }

  private Exploration run() {
    Semantics world = new Semantics(false, false, false, 0, HORIZON, options.seed());
    Set<Criterion> calm = new HashSet<>(options.kinds());
    calm.retainAll(ExploreOptions.ALL_KINDS);
    boolean spurious = calm.remove(Criterion.SPURIOUS_WAKEUP);
    // Any search shows whether a thread is ever started.
    Checker outcome =
        calm.isEmpty() && spurious
            ? null
            : search(target, world, calm.isEmpty() ? Set.of(Criterion.EXCEPTION) : calm, null);
    if (findings.isOpen(Criterion.EXCEPTION) && StoreBuffers.hasLazyStores(target.program())) {
      search(target, world.withLateStores(), Set.of(Criterion.EXCEPTION), null);
    }
    if (spurious || outcome == null) {
      Set<Criterion> faults =
          EnumSet.of(Criterion.DEADLOCK, Criterion.LIVELOCK, Criterion.EXCEPTION);
      Checker restless =
          search(target, world.withSpuriousWakeups(true), faults, Criterion.SPURIOUS_WAKEUP);
      outcome = outcome == null ? restless : outcome;
    }
    if (findings.isOpen(Criterion.OUTPUT)) {
      ProgramTarget printing = load(program, options, true);
      Checker ofOutput = search(printing, world, Set.of(Criterion.OUTPUT), null);
      printing.withoutOutput(ofOutput).ifPresent(findings::give);
    }
    if (findings.isWanted(Criterion.BASICS)) {
      judgeBasics(outcome);
    }
    options.kinds().forEach(findings::close);
    judgements.sort(Comparator.comparing(Judgement::criterion));
    if (target.obstacleTo(outcome) != null || !outcome.gotAnywhere()) {
      return new Exploration(judgements, coverage.plus(new Coverage("main", 0, false)), List.of());
    }
    return new Exploration(judgements, coverage, target.notesOn(outcome));
  }

  /** A program must start a thread, and earns nothing for what it never lives to be tried on. */
  private void judgeBasics(Checker outcome) {
    target.basics(outcome).ifPresent(findings::give);
    if (target.alwaysDiesEarly()) {
      for (Criterion kind : ExploreOptions.ALL_KINDS) {
        findings.give(Judgement.of(kind, Verdict.SKIPPED, Message.of("program.dies-first")));
      }
    }
  }

  private Checker search(
      ProgramTarget searched,
      Semantics world,
      Set<Criterion> judged,
      @Nullable Criterion ofSpurious) {
    long work = Math.max(WORK * options.budget() / 100, options.schedules() * WORK_PER_SCHEDULE);
    long schedules =
        options.schedules() > 0 ? options.schedules() - coverage.schedules() : Integer.MAX_VALUE;
    Limits limits =
        new Limits(options.method(), work, work / 3, work, SAMPLE_TICKS, Math.max(1, schedules));
    Checker outcome =
        new Checker(searched, world, limits, judged, judged::contains, ofSpurious).run();
    Set<Criterion> covered = ofSpurious == null ? judged : Set.of(ofSpurious);
    Optional.ofNullable(searched.obstacleTo(outcome))
        .ifPresent(obstacle -> covered.forEach(kind -> findings.doubt(kind, obstacle)));
    findings.take(searched, "main", covered, outcome);
    coverage = coverage.plus(outcome.coverage("main"));
    return outcome;
  }
}
