package org.syncgrade.app.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.scoring.grading.Grader;
import org.syncgrade.app.worker.compile.Javac;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.audit.Audit;
import org.syncgrade.judge.crosscheck.CrossChecks;
import org.syncgrade.judge.request.JudgeOptions;
import org.syncgrade.judge.request.Solution;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/** In grading, the engine fails these solutions first and the cross-checks never see them. */
class CrossChecksBiteTest {
  /** Both checks end at the first violation, so a large budget costs nothing. */
  private static final int BUDGET = 1_000;

  /**
   * Stress shows the rarest of these faults once in 160 rounds, and a try has 2,100. Even if a
   * machine made that a hundred times rarer, all tries would miss less than once in 100,000 runs.
   */
  private static final int TRIES = 100;

  /**
   * A known-wrong solution for each assignment, from any with the same constructor or from racy/.
   */
  private static final Map<String, String> FAULTY =
      Map.ofEntries(
          Map.entry("counter", "counter/RacyCounter"),
          Map.entry("spin-buffer", "PublishesEarly"),
          Map.entry("peterson", "peterson/StoresSwapped"),
          Map.entry("dekker", "dekker/CheckThenSet"),
          Map.entry("bakery", "bakery/WithoutChoosing"),
          Map.entry("tas-lock", "tas-lock/GetThenSet"),
          Map.entry("swap-lock", "tas-lock/GetThenSet"),
          Map.entry("cas-lock", "cas-lock/ResultIgnored"),
          Map.entry("bounded-tas-lock", "bakery/WithoutChoosing"),
          Map.entry("bounded-cas-lock", "bakery/WithoutChoosing"),
          Map.entry("mutex", "mutex/GetThenSet"),
          Map.entry("spin-semaphore", "spin-semaphore/TestThenDecrement"),
          Map.entry("semaphore", "semaphore/TicketOutsideMonitor"),
          Map.entry("binary-semaphore", "spin-semaphore/TestThenDecrement"),
          Map.entry("counting-from-binary", "spin-semaphore/TestThenDecrement"),
          Map.entry("and-semaphore", "LooksThenTakes"),
          Map.entry("semaphore-set", "semaphore-set/IfForWhile"),
          Map.entry("mesa-monitor", "mesa-monitor/StolenSignal"),
          Map.entry("hoare-monitor", "EntersOnSight"),
          Map.entry("mailbox", "PublishesEarly"),
          Map.entry("rendezvous", "rendezvous/SendersShareTheSlot"),
          Map.entry("direct-messaging", "direct-messaging/IfForWhile"),
          Map.entry("mailbox-mutex", "mutex/GetThenSet"),
          Map.entry("mailbox-buffer", "PublishesEarly"),
          Map.entry("single-buffer", "single-buffer/SignalsBeforeStoring"),
          Map.entry("bounded-buffer-semaphore", "PublishesEarly"),
          Map.entry("bounded-buffer-monitor", "PublishesEarly"),
          Map.entry("precedence-graph", "precedence-graph/MissingEdge"),
          Map.entry("lock-ordering", "LooksThenTakes"),
          Map.entry("readers-preference", "readers-preference/IfForWhile"),
          Map.entry("writers-preference", "readers-preference/IfForWhile"),
          Map.entry("readers-writers-fair", "readers-preference/IfForWhile"),
          Map.entry("dining-philosophers", "dining-philosophers/LookThenTake"),
          Map.entry("dining-philosophers-fair", "dining-philosophers/LookThenTake"));

  private static final Javac JAVAC = new Javac();

  static Stream<String> crossChecked() {
    return Assignments.all().stream()
        .filter(assignment -> assignment.criteria().contains(Criterion.STRESS))
        .map(Assignment::id);
  }

  @ParameterizedTest
  @MethodSource("crossChecked")
  void eachCrossCheckFindsAFaultThatNeedsAnInterleaving(String id) throws IOException {
    Assignment<?> assignment = Assignments.byId(id);
    JudgeOptions options = options(assignment, 1);
    Solution compiled = compile(FAULTY.get(id));
    Solution faulty =
        new Solution(Audit.of(assignment, compiled, options).runnable(), compiled.className());

    if (assignment.criteria().contains(Criterion.LINEARIZABLE)) {
      assertThat(CrossChecks.linearizable(assignment, faulty, options).verdict())
          .isEqualTo(Verdict.FAIL);
    }
    // A faulty solution may also hang before it shows a wrong result, which proves nothing.
    Judgement stress =
        IntStream.rangeClosed(1, TRIES)
            .mapToObj(seed -> CrossChecks.stress(assignment, faulty, options(assignment, seed)))
            .filter(it -> it.verdict() != Verdict.PASS)
            .filter(it -> !it.message().key().equals("crosscheck.timedOut"))
            .findFirst()
            .orElseThrow();
    assertThat(stress.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(stress.message().key()).isNotEqualTo("crosscheck.failed");
    assertThat(stress.trace()).isNotEmpty();
  }

  @Test
  void theTextbookBufferOnStaticSemaphoresPassesBoth() throws IOException {
    Path file =
        Syncgrade.ROOT.resolve(
            "grader/app/src/test/resources/org/syncgrade/app/right/StaticSemaphores.java");
    List<SourceFile> sources =
        List.of(new SourceFile("StaticSemaphores.java", Files.readString(file)));

    try (Grader grader = new Grader(Rubric.builtIn(), 1)) {
      assertThat(
              grader
                  .grade(sources, Assignments.byId("single-buffer"), Grader.Listener.NONE)
                  .criteria())
          .hasSize(8)
          .allMatch(criterion -> criterion.verdict() == Verdict.PASS);
    }
  }

  private static JudgeOptions options(Assignment<?> assignment, int seed) {
    return new JudgeOptions(
        assignment.criteria(), assignment.allowed(), List.of(), List.of(), false, seed, BUDGET);
  }

  private static Solution compile(String name) throws IOException {
    Path file =
        name.contains("/")
            ? Syncgrade.ROOT.resolve(
                "reference/solutions/" + name.replace("/", "/wrong/") + ".java")
            : Syncgrade.ROOT.resolve(
                "grader/app/src/test/resources/org/syncgrade/app/racy/" + name + ".java");
    SourceFile source = new SourceFile(file.getFileName().toString(), Files.readString(file));
    return new Solution(JAVAC.compile(List.of(source)).classes(), name.replaceAll(".*/", ""));
  }
}
