package org.syncgrade.judge.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.ThreadState;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.Explorer;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.request.Solution;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Exploration;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Witness;

class ExplorerTest {
  private static final ExploreOptions DEFAULTS = ExploreOptions.defaults();

  static List<String> right() throws IOException {
    return Programs.in("right");
  }

  static List<String> faulty() throws IOException {
    return Programs.in("faulty");
  }

  @ParameterizedTest
  @MethodSource("right")
  void findsNothingInARightProgram(String name) {
    Exploration found = Programs.explore(name, DEFAULTS);

    assertThat(found.findings()).extracting(Judgement::message).isEmpty();
    assertThat(found.obstacle()).isNull();
    assertThat(found.notes()).extracting(Message::key).doesNotContain("program.note.long");
  }

  @ParameterizedTest
  @MethodSource("faulty")
  void findsExactlyTheKindsOfAFaultyProgramAndReplaysEach(String name) throws IOException {
    Exploration found = Programs.explore(name, DEFAULTS);

    assertThat(found.findings().stream().map(finding -> finding.criterion().id()).distinct())
        .containsExactlyInAnyOrderElementsOf(Programs.label(name));
    assertThat(found.obstacle()).isNull();
    Solution program = Programs.compile(name);
    for (Judgement finding : found.findings()) {
      assertThat(
              Programs.onDeepStack(
                  () -> Explorer.replay(program, DEFAULTS, finding.criterion(), finding.witness())))
          .get()
          .usingRecursiveComparison()
          .ignoringFields("coverage")
          .isEqualTo(finding);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "RareMethod, uncontrolled, getForkJoinTaskTag",
    "StaticHandleOnAnyClass, uncontrolled, findStaticVarHandle",
    "Window, outside, JFrame",
    "NeitherEndsNorRepeats, unending, Long.MAX_VALUE",
    "PrintsWhileNobodySetsTheFlag, ambiguous, waiting",
    "WaitsInCallback, atomic, acquireUninterruptibly"
  })
  void namesTheLineThatItCannotControl(String name, String reason, String use) throws IOException {
    Exploration found = Programs.explore("undecided/" + name, DEFAULTS);

    assertThat(found.findings()).isEmpty();
    assertThat(found.exhaustive()).isFalse();
    assertThat(found.obstacle().reason().key()).isEqualTo("program.obstacle." + reason);
    int line = found.obstacle().lines().get(0).line();
    assertThat(Programs.lines("undecided/" + name).get(line - 1)).contains(use);
  }

  @ParameterizedTest
  @EnumSource(names = {"DEADLOCK", "LIVELOCK", "EXCEPTION", "DATA_RACE"})
  void looksOnlyForTheKindsThatAreAskedFor(Criterion kind) {
    ExploreOptions one =
        new ExploreOptions(Set.of(kind), DEFAULTS.method(), 0, 1, 100, List.of(), "");

    assertThat(Programs.explore("faulty/EveryKind", one).findings())
        .extracting(Judgement::criterion)
        .containsExactly(kind);
  }

  @ParameterizedTest
  @EnumSource(ExploreOptions.Method.class)
  void eachMethodFindsADeadlockWithinItsSchedulesAndRepeats(ExploreOptions.Method method) {
    ExploreOptions options =
        new ExploreOptions(DEFAULTS.kinds(), method, 100, 7, 100, List.of(), "");

    Exploration found = Programs.explore("faulty/LockOrder", options);

    assertThat(found.coverage().schedules()).isBetween(1L, 100L);
    assertThat(found.findings())
        .extracting(Judgement::criterion)
        .containsExactly(Criterion.DEADLOCK);
    assertThat(Programs.explore("faulty/LockOrder", options)).isEqualTo(found);
  }

  @ParameterizedTest
  @CsvSource({"IfMailbox, SPURIOUS_WAKEUP", "Archive, STARVATION", "TakesTurns,"})
  void findsSpuriousWakeupsAndStarvationOnlyWhenAsked(String name, Criterion kind) {
    ExploreOptions all =
        new ExploreOptions(ExploreOptions.ALL_KINDS, DEFAULTS.method(), 0, 1, 100, List.of(), "");
    assertThat(Programs.explore("asked/" + name, DEFAULTS).findings()).isEmpty();
    assertThat(Programs.explore("asked/" + name, all).findings())
        .extracting(Judgement::criterion)
        .isEqualTo(Stream.ofNullable(kind).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "JoinedCounter,",
    "OnePatientThread,",
    "HolderInThreads,",
    "EndlessStamps,",
    "TicksUntilInterrupted,",
    "IdleDaemons, timer",
    "ThousandThreads, budget",
    "PollsWithDeadline, clock"
  })
  void isCompleteOnlyWithNoCutOff(String name, String cutOff) {
    Coverage coverage = Programs.explore("right/" + name, DEFAULTS).coverage();
    assertThat(coverage.finished())
        .isEqualTo(cutOff == null)
        .isEqualTo(coverage.cutOffs().isEmpty());
    assertThat(coverage.cutOffs()).containsAll(Stream.ofNullable(cutOff).toList());
  }

  @Test
  void tellsADeadlockInTheStudentsNames() {
    List<TraceStep> trace =
        Programs.explore("faulty/LockOrder", DEFAULTS).findings().get(0).trace();

    assertThat(trace).hasSizeLessThan(10);
    assertThat(trace.get(trace.size() - 1).threads())
        .contains(
            new ThreadState("alice", List.of("printer"), "scanner"),
            new ThreadState("bob", List.of("scanner"), "printer"));
  }

  @ParameterizedTest
  @CsvSource({
    "OneNotify, DEADLOCK, hint.notify-one",
    "EarlySignal, DEADLOCK, hint.unheard",
    "LockOrder, DEADLOCK, hint.hold-and-wait",
    "LostUpdate, EXCEPTION, hint.stale-read",
    "LostUpdateInStreams, EXCEPTION, hint.stale-read",
    "LostUpdateAfterManyRounds, EXCEPTION, hint.stale-read"
  })
  void givesTheHintThatAScenarioWouldGet(String name, Criterion kind, String hint) {
    assertThat(Programs.explore("faulty/" + name, DEFAULTS).findings())
        .filteredOn(finding -> finding.criterion() == kind)
        .flatExtracting(Judgement::hints)
        .extracting(Message::key)
        .filteredOn(key -> key.startsWith("hint."))
        .containsOnly(hint);
  }

  @Test
  void givesTheProgramItsArgumentsAndInput() {
    Exploration found = Programs.explore("given/Echo", Programs.given(List.of("a", "b"), "你好\n7"));

    assertThat(found.findings().get(0).message().args())
        .containsExactly("main", "IllegalStateException: a|b|你好|7");
    assertThat(found.notes()).extracting(Message::key).containsExactly("program.note.alone");
  }

  @Test
  void replaysNothingFromAWitnessThatDoesNotFit() {
    Witness witness = Programs.explore("faulty/LockOrder", DEFAULTS).findings().get(0).witness();
    Solution mended = Programs.compile("right/JoinedCounter");

    assertThat(Explorer.replay(mended, DEFAULTS, Criterion.DEADLOCK, witness)).isEmpty();
    assertThat(
            Explorer.replay(
                mended, DEFAULTS, Criterion.DEADLOCK, new Witness("deadlock", "1;1;x;COASTING;;")))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"given/LibraryCalls", "given/SynchronizerCalls"})
  void theLibraryAnswersAsTheJdkDoes(String name) throws ReflectiveOperationException {
    Class<?> real = Programs.loadUnchanged(Programs.compile(name));
    List<String> expected = new ArrayList<>();
    for (int seed = 0; seed < 120; seed++) {
      expected.add((String) real.getMethod("transcript", int.class).invoke(null, seed));
    }

    Exploration found = Programs.explore(name, Programs.given(expected, ""));

    assertThat(found.findings()).extracting(Judgement::message).isEmpty();
    assertThat(found.obstacle()).isNull();
    assertThat(found.notes()).extracting(Message::key).containsExactly("program.note.alone");
  }

  @Test
  void stagesAndGroupsAnswerAsTheJdkDoes() throws ReflectiveOperationException {
    Class<?> real = Programs.loadUnchanged(Programs.compile("given/StagesAndGroups"));
    List<String> expected = new ArrayList<>();
    for (int seed = 0; seed < 48; seed++) {
      expected.add((String) real.getMethod("transcript", int.class).invoke(null, seed));
    }

    Exploration found = Programs.explore("given/StagesAndGroups", Programs.given(expected, ""));

    assertThat(found.findings()).extracting(Judgement::message).isEmpty();
    assertThat(found.obstacle()).isNull();
    assertThat(found.notes()).isEmpty();
  }
}
