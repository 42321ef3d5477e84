package org.syncgrade.assignments.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.Judge;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/** The faults that other testers miss, hang on, or find only by luck. */
class ClassicFaultsTest {
  /** Set {@code -Dgolden=refresh} to write the expected interleavings anew. */
  private static final boolean REFRESH = "refresh".equals(System.getProperty("golden"));

  @ParameterizedTest
  @CsvSource({
    "counter/wrong/RacyCounter, SAFETY",
    "peterson/wrong/StoresSwapped, SAFETY",
    "peterson/wrong/WithoutVolatile, RACE_FREE",
    "peterson/wrong/FlagsAlone, PROGRESS",
    "bakery/wrong/WithoutChoosing, SAFETY",
    "bounded-buffer-monitor/wrong/IfForWhile, SAFETY",
    "bounded-buffer-monitor/wrong/NotifyForNotifyAll, PROGRESS",
    "bounded-buffer-semaphore/wrong/MutexBeforeEmpty, PROGRESS",
    "counting-from-binary/wrong/SecondWakeUpLost, PROGRESS",
    "single-buffer/wrong/LostWakeUp, PROGRESS",
    "kernel-semaphore/wrong/EnablesBeforeBlocking, PROGRESS",
    "dekker/wrong/CheckThenSet, SAFETY",
    "peterson/wrong/StrictAlternation, PROGRESS",
    "dekker/wrong/BothBackOff, STARVATION_FREE",
    "readers-writers-fair/wrong/UnfairTurnstile, POLICY",
    "readers-preference/wrong/OneBigLock, CONCURRENCY",
    "dining-philosophers/wrong/LeftForkFirst, PROGRESS",
    "peterson/wrong/TestAndSet, BOUNDED_WAITING",
    "semaphore/wrong/Polling, NO_BUSY_WAIT",
    "semaphore/wrong/Barging, POLICY",
    "semaphore/wrong/OneHolder, CONCURRENCY",
    "kernel-semaphore/wrong/LastInFirstOut, POLICY",
    "and-semaphore/wrong/SignalsOneWaiter, PROGRESS",
    "priority-inheritance/wrong/NoInheritance, POLICY",
    "priority-inheritance/wrong/NoChains, POLICY",
    "priority-inheritance/wrong/DropsEveryLoan, POLICY",
    "hoare-monitor/wrong/MesaInstead, POLICY",
    "hoare-monitor/wrong/NoUrgentQueue, POLICY",
    "hoare-monitor/wrong/LooksThenEnters, SAFETY",
    "mesa-monitor/wrong/StolenSignal, SAFETY",
    "readers-writers-fair/wrong/ReadersFirst, POLICY",
    "writers-preference/wrong/OneBigLock, POLICY",
    "single-buffer/wrong/SignalsBeforeStoring, SAFETY",
    "rendezvous/wrong/SendersShareTheSlot, SAFETY",
    "interrupt-lock/wrong/SpinsWithInterruptsOff, PROGRESS",
    "mailbox-buffer/wrong/MutexBeforeEmpty, PROGRESS"
  })
  void isCaughtAndExplainedInTwentyLines(String name, Criterion criterion) throws IOException {
    Submission submission = Submission.named(name);
    Judgement found = submission.judge(1).get(criterion);
    assertThat(found.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(found.trace()).hasSizeBetween(2, 20);
    assertThat(found.hints()).isNotEmpty();

    Optional<Judgement> replayed =
        Judge.replay(
            submission.assignment(),
            submission.solution(),
            submission.options(1),
            criterion,
            found.witness());
    assertThat(replayed.map(Judgement::trace)).contains(found.trace());

    Path golden =
        Submission.RESOURCES.resolve("golden").resolve(name.replace("/wrong/", "-") + ".txt");
    if (REFRESH) {
      Files.writeString(golden, text(found));
    }
    assertThat(text(found)).isEqualTo(Files.readString(golden));
  }

  @ParameterizedTest
  @CsvSource({
    "counter/wrong/RacyCounter, SAFETY",
    "peterson/wrong/StoresSwapped, SAFETY",
    "peterson/wrong/WithoutVolatile, RACE_FREE",
    "peterson/wrong/FlagsAlone, PROGRESS",
    "bakery/wrong/WithoutChoosing, SAFETY",
    "bounded-buffer-monitor/wrong/IfForWhile, SAFETY",
    "bounded-buffer-monitor/wrong/NotifyForNotifyAll, PROGRESS",
    "dining-philosophers/wrong/LeftForkFirst, PROGRESS",
    "peterson/wrong/TestAndSet, BOUNDED_WAITING",
    "semaphore/wrong/Polling, NO_BUSY_WAIT"
  })
  void isCaughtUnderAnotherSeedToo(String name, Criterion criterion) {
    Submission submission = Submission.named(name);
    assertThat(submission.judge(2).get(criterion).verdict()).isEqualTo(Verdict.FAIL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "peterson/right/Peterson | rounds=[2, 2]",
        "dekker/right/Dekker | rounds=[2, 2]",
        "bakery/right/Bakery | rounds=[1, 1, 1]",
        "bounded-buffer-monitor/right/MonitorBuffer | capacity=1 [2, 2] to [2, 2]"
      })
  void theSearchOfAContendedScenarioFinishes(String name, String scenario) {
    Submission submission = Submission.named(name);
    assertThat(submission.judge(1).get(Criterion.SAFETY).coverage())
        .filteredOn(Coverage::finished)
        .extracting(Coverage::scenario)
        .contains(scenario);
  }

  private static String text(Judgement judgement) {
    return Stream.of(
            Stream.of(text(judgement.message())),
            judgement.hints().stream().map(ClassicFaultsTest::text),
            judgement.trace().stream().map(s -> s.thread() + " " + s.line() + " " + text(s.what())))
        .flatMap(lines -> lines)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String text(Message message) {
    return message.key() + " " + message.args();
  }
}
