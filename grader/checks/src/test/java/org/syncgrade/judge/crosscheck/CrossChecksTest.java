package org.syncgrade.judge.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.syncgrade.api.Mutex;
import org.syncgrade.checks.ApiGroup;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Effect;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Script;
import org.syncgrade.checks.Specification;
import org.syncgrade.engine.instrument.Rewriting;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.audit.Audit;
import org.syncgrade.judge.audit.SourceFiles;
import org.syncgrade.judge.request.JudgeOptions;
import org.syncgrade.judge.request.Solution;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

class CrossChecksTest {
  private static final Scenario<Mutex> THREE_THREADS =
      Scenario.<Mutex>of(Scenario.Kind.CROSS_CHECK, "2,1,1", new Exclusion())
          .thread(visit("T0").times(2))
          .thread(visit("T1"))
          .thread(visit("T2"));
  private static final Assignment<Mutex> MUTEX =
      Assignment.<Mutex>of("mutex", Mutex.class)
          .mayUse(ApiGroup.ATOMICS, ApiGroup.values())
          .checkedBy(() -> List.of(THREE_THREADS));
  private static final JudgeOptions OPTIONS = JudgeOptions.defaults(MUTEX);

  /** Every one of them blocks, which Lincheck's random scenarios would report as a hang. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lock",
        "StaticFilterByName",
        "QueueLock",
        "SpinsThenParks",
        "TimedWait",
        "TimedCondition",
        "Delays",
        "StaticSemaphore",
        "ListAsMonitor",
        "CatchesEverything",
        "LambdaOfTheJdk",
        "UncappedBackOff",
        "UncappedTimeOuts",
        "BacksOffInTheDoorway",
        "StaticFinalSemaphore",
        "StaticCondition",
        "EnumSingleton",
        "LazyHolder",
        "ClassAsMonitor",
        "StaticThreadLocal",
        "StaticWaiters",
        "WaitsForEveryClock",
        "AwaitsUntil",
        "TokenInAQueue",
        "PollsAQueue",
        "PrintsNumbers",
        "PrintsTheDate",
        "ChainOfLatches",
        "OwnHandle",
        "TimedSynchronizer",
        "StampedView",
        "ChainOfFutures"
      })
  void aRightSolutionPassesInAnyStyle(String name) {
    Solution solution = compiled("right/" + name);

    assertThat(
            List.of(
                CrossChecks.linearizable(MUTEX, solution, OPTIONS),
                CrossChecks.stress(MUTEX, solution, OPTIONS)))
        .allSatisfy(
            judgement -> {
              assertThat(judgement.message()).isNull();
              assertThat(judgement.verdict()).isEqualTo(Verdict.PASS);
              assertThat(judgement.schedules()).isGreaterThanOrEqualTo(10);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"Lock", "BehindARunnable", "StaticLookThenTake"})
  void theModelCheckerFailsAWrongSolutionWithItsCalls(String name) {
    Judgement judgement = CrossChecks.linearizable(MUTEX, audited("wrong/" + name), OPTIONS);

    assertThat(judgement.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(judgement.message().key()).isEqualTo("two inside");
    assertThat(judgement.trace())
        .filteredOn(step -> step.what().equals(Message.of("trace.return", "acquire()")))
        .extracting(TraceStep::thread)
        .hasSizeGreaterThan(1);
  }

  @Test
  void anExceptionIsShownWithTheStudentsNameAndLine() {
    Judgement judgement = CrossChecks.linearizable(MUTEX, audited("wrong/ThrowsWhenBusy"), OPTIONS);

    TraceStep last = judgement.trace().get(judgement.trace().size() - 1);
    assertThat(last.what()).isEqualTo(Message.of("crosscheck.line.threw", "ThrowsWhenBusy$Busy"));
    assertThat(last.file() + ":" + last.line()).isEqualTo("ThrowsWhenBusy.java:11");
  }

  @Test
  void anExceptionAfterAShortSleepIsNotExcused() {
    Judgement judgement =
        CrossChecks.linearizable(MUTEX, audited("wrong/GivesUpAfterANap"), OPTIONS);

    assertThat(judgement.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(judgement.message().key()).isEqualTo("crosscheck.threw");
  }

  @Test
  void classesOfOneNameGetTheirOwnVerdictsAndEachTheSameEveryTime() {
    List<Judgement> judgements =
        List.of("right", "wrong", "right", "wrong").stream()
            .map(kind -> CrossChecks.linearizable(MUTEX, audited(kind + "/Lock"), OPTIONS))
            .toList();

    assertThat(judgements.get(0).verdict()).isEqualTo(Verdict.PASS);
    assertThat(judgements.get(1).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(judgements.subList(2, 4)).isEqualTo(judgements.subList(0, 2));
    assertThat(ClassFolder.path()).isEmptyDirectory();
  }

  /** More than one round in a hundred shows this fault, and each run ends at the first. */
  @Test
  void eachKindOfStressFindsAFaultAndLeavesItUndecided() {
    try (Installed racy = forStress("wrong/Lock")) {
      Stress stress = new Stress(racy, Effort.of(OPTIONS));

      for (Optional<Judgement> found :
          List.of(
              stress.onNewThreads(THREE_THREADS, 50_000),
              stress.underLincheck(THREE_THREADS, 50_000))) {
        assertThat(found.orElseThrow().verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(found.orElseThrow().message().key()).isEqualTo("two inside");
        assertThat(found.orElseThrow().trace()).isNotEmpty();
      }
    }
  }

  @Test
  void aHangUnderStressIsUndecidedAndSpendsTheWorker() {
    try (Installed hangs = forStress("other/NeverEnters")) {
      Stress stress = new Stress(hangs, new Effort(1, 100, Duration.ofMillis(300), () -> false));

      for (Optional<Judgement> found :
          List.of(stress.onNewThreads(THREE_THREADS, 1), stress.underLincheck(THREE_THREADS, 1))) {
        assertThat(found.orElseThrow().verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(found.orElseThrow().message().key()).isEqualTo("crosscheck.timedOut");
      }
      assertThat(CrossChecks.workerIsSpent()).isTrue();
    }
  }

  @Test
  void aHangThatLincheckReportsIsNeitherAFailureNorAPass() {
    Judgement judgement = CrossChecks.linearizable(MUTEX, audited("other/NeverEnters"), OPTIONS);

    assertLeftOut(judgement, Message.of("crosscheck.gaveUp"));
  }

  @ParameterizedTest
  @CsvSource({
    "HelperThread, Thread.start",
    "StartsByReference, Thread.start",
    "InterruptsItsGroup, Thread.getThreadGroup",
    "MakesAGroup, ThreadGroup",
    "Pool, Executors.newSingleThreadExecutor",
    "CommonPool, CompletableFuture.runAsync",
    "SupportedStream, StreamSupport.stream",
    "ParallelStream, Collection.parallelStream"
  })
  void aSolutionWithThreadsOfItsOwnIsLeftOutUnrun(String name, String call) {
    Solution solution = compiled("threaded/" + name);
    int installed = Installed.count();
    Message why = Message.of("crosscheck.ownThreads", call);

    assertLeftOut(CrossChecks.linearizable(MUTEX, solution, OPTIONS), why);
    assertLeftOut(CrossChecks.stress(MUTEX, solution, OPTIONS), why);
    assertThat(Installed.count()).isEqualTo(installed);
  }

  @Test
  void threadsThatWaitForOneThatOversleptAreNoHang() {
    try (Installed strands = forStress("other/BacksOffHoldingALock")) {
      Stress stress = new Stress(strands, Effort.of(OPTIONS));
      Message why = Message.of("crosscheck.stranded");

      assertLeftOut(stress.onNewThreads(THREE_THREADS, 1).orElseThrow(), why);
      assertLeftOut(stress.underLincheck(THREE_THREADS, 1).orElseThrow(), why);
    }
  }

  @Test
  void aCrossCheckThatIsOverdueIsLeftOut() {
    Effort overdue = new Effort(1, 100, Duration.ofMinutes(5), () -> true);
    Message why = Message.of("crosscheck.tooSlow");

    try (Installed lock = install("right/Lock", false)) {
      assertLeftOut(new ModelCheck(lock, overdue).run(List.of(THREE_THREADS)), why);
    }
    try (Installed lock = forStress("right/Lock")) {
      assertLeftOut(new Stress(lock, overdue).run(List.of(THREE_THREADS)), why);
    }
  }

  @Test
  void semaphoresAreFairIfTheRubricSaysSo() {
    Solution solution = audited("other/NeedsFairSemaphores");
    JudgeOptions fifo =
        new JudgeOptions(OPTIONS.criteria(), OPTIONS.allowed(), List.of(), List.of(), true, 1, 100);

    assertThat(CrossChecks.linearizable(MUTEX, solution, fifo).verdict()).isEqualTo(Verdict.PASS);
    assertThat(CrossChecks.linearizable(MUTEX, solution, OPTIONS).verdict())
        .isEqualTo(Verdict.FAIL);
  }

  private static void assertLeftOut(Judgement judgement, Message why) {
    assertThat(judgement.message()).isEqualTo(why);
    assertThat(judgement.verdict()).isEqualTo(Verdict.SKIPPED);
  }

  private static Installed forStress(String name) {
    return install(name, true);
  }

  private static Installed install(String name, boolean stress) {
    Solution solution = audited(name);
    return new Installed(
        MUTEX,
        new Solution(Rewriting.forRealThreads(solution.classes(), stress), solution.className()),
        new Adjustments(stress, false));
  }

  private static Solution compiled(String name) {
    return SourceFiles.compile("crosscheck/" + name + ".java");
  }

  private static Solution audited(String name) {
    Solution compiled = compiled(name);
    return new Solution(Audit.of(MUTEX, compiled, OPTIONS).runnable(), compiled.className());
  }

  private static Script<Mutex> visit(String thread) {
    return Script.visit(
        thread, Call.of("acquire", Mutex::acquire), Call.of("release", Mutex::release));
  }

  private static final class Exclusion implements Specification<Boolean> {
    @Override
    public Boolean initial() {
      return false;
    }

    @Override
    public List<Effect<Boolean>> effects(Boolean held, Attempt attempt) {
      boolean acquires = attempt.call().is("acquire");
      return acquires && held ? Effect.waits() : Effect.done(acquires);
    }

    @Override
    public Message whyNot(Boolean held, Attempt attempt) {
      return Message.of("two inside");
    }
  }
}
