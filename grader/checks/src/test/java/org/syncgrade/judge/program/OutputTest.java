package org.syncgrade.judge.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.Explorer;
import org.syncgrade.judge.request.ExpectedOutput;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.request.Solution;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/** A whole program as homework: its output, the gate, and kinds that could not be looked for. */
class OutputTest {
  /** Read downwards, the shelf starts from 0, moves by one, and stays within 0 to 5. */
  private static final ExpectedOutput POTTERS_LOG = new ExpectedOutput(pottersLog(), true);

  @ParameterizedTest
  @CsvSource({
    "PotteryMonitor, PASS, PASS",
    "PotteryPrintsOutsideLock, PASS, FAIL",
    "PotteryIfForWhile, PASS, FAIL",
    "PotteryNoSyncAtAll, PASS, FAIL",
    "PotteryEmpty, FAIL, FAIL",
    "Bakehouse, FAIL, FAIL"
  })
  void judgesTheLogOfEverySchedule(String name, Verdict basics, Verdict output) {
    Map<Criterion, Judgement> verdicts = judge("output/" + name, POTTERS_LOG);

    assertThat(verdicts.get(Criterion.BASICS).verdict()).isEqualTo(basics);
    assertThat(verdicts.get(Criterion.OUTPUT).verdict()).isEqualTo(output);
  }

  @Test
  void anotherThreadCanPrintBetweenTwoPrintsAndTheTraceShowsIt() {
    ExpectedOutput expected = new ExpectedOutput("a1\na1\n", false);
    Judgement failure = judge("output/PrintsInPieces", expected).get(Criterion.OUTPUT);

    assertThat(failure.message()).isEqualTo(Message.of("program.output.other", 1, "aa1", "a1"));
    assertThat(failure.trace())
        .filteredOn(step -> step.what().key().equals("trace.print"))
        .extracting(TraceStep::line)
        .containsExactly(5, 5, 6);
    Solution program = Programs.compile("output/PrintsInPieces");
    assertThat(
            Programs.onDeepStack(
                () ->
                    Explorer.replay(
                        program, options(expected), Criterion.OUTPUT, failure.witness())))
        .map(Judgement::message)
        .contains(failure.message());
  }

  @Test
  void keepsEveryWayOfPrintingToStandardOutputAndNoOther() {
    ExpectedOutput expected = new ExpectedOutput("1\n2\nFruit[name=苹果]\nx1.5\nok\n", false);

    assertThat(judge("output/PrintsEveryWay", expected).values())
        .extracting(Judgement::message)
        .containsOnlyNulls();
  }

  @ParameterizedTest
  @CsvSource({
    "right/PrintsForEver, SKIPPED",
    "faulty/FlagNeverSet, SKIPPED",
    "undecided/NeitherEndsNorRepeats, INCONCLUSIVE"
  })
  void anOutputThatIsNeverCompleteDoesNotPass(String name, Verdict verdict) {
    assertThat(judge(name, new ExpectedOutput("(?s).*", true)).get(Criterion.OUTPUT).verdict())
        .isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"WorkersAreUnfinished, SKIPPED", "FailsItsLastCheck, PASS"})
  void aKindEarnsNothingIfTheProgramAlwaysDiesFirst(String name, Verdict deadlock) {
    Map<Criterion, Judgement> verdicts = judge("output/" + name, new ExpectedOutput("", false));

    assertThat(verdicts.get(Criterion.EXCEPTION).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(verdicts.get(Criterion.DEADLOCK).verdict()).isEqualTo(deadlock);
  }

  @ParameterizedTest
  @CsvSource({
    "A;B;A;B;, (A;B;){2}, true,,",
    "A;B;, A;B, false,,",
    "A;B;;, A;B, false, line, 3",
    "A;B, A;B;, false, short, 2",
    "A;B;B;A;, (A;B;){2}, true, line, 3",
    "A;B;, (A;B;){2}, true, short, 2",
    "A;, A;B;, false, short, 1",
    "a.c;, a.c;, false,,",
    "abc;, a.c;, false, other, 1"
  })
  void namesTheFirstLineThatCannotBeRight(
      String printed, String expected, boolean isPattern, String key, Integer line) {
    OutputCheck check = new OutputCheck(new ExpectedOutput(expected.replace(';', '\n'), isPattern));
    Optional<Message> fault = check.fault(printed.replace(';', '\n')).map(OutputCheck.Fault::why);

    assertThat(fault.map(Message::key))
        .isEqualTo(Optional.ofNullable(key).map("program.output."::concat));
    assertThat(fault.map(why -> why.args().get(0)))
        .isEqualTo(Optional.ofNullable(line).map(String::valueOf));
  }

  @Test
  void dyingForWantOfAFileCostsNothing() {
    Map<Criterion, Judgement> verdicts =
        judge("output/WorkerLacksItsFile", new ExpectedOutput("3 orders", false));
    verdicts.remove(Criterion.BASICS);

    assertThat(verdicts.values()).extracting(Judgement::verdict).containsOnly(Verdict.INCONCLUSIVE);
  }

  private static String pottersLog() {
    String above = "";
    for (int pots = 5; pots > 0; pots--) {
      above = "(?:.*shelf=" + pots + "\n" + above + ".*shelf=" + (pots - 1) + "\n)*";
    }
    return above + "Packed 20\n";
  }

  private static ExploreOptions options(ExpectedOutput expected) {
    Set<Criterion> criteria =
        EnumSet.of(Criterion.BASICS, Criterion.DEADLOCK, Criterion.EXCEPTION, Criterion.OUTPUT);
    return new ExploreOptions(
        criteria, ExploreOptions.Method.MIXED, 0, 1, 25, List.of(), "", expected);
  }

  private static Map<Criterion, Judgement> judge(String name, ExpectedOutput expected) {
    return Programs.explore(name, options(expected)).verdicts().stream()
        .collect(Collectors.toMap(Judgement::criterion, one -> one));
  }
}
