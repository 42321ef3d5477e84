package org.syncgrade.judge.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.verdict.Exploration;
import org.syncgrade.judge.verdict.Judgement;

/** Fork-join pools and parallel streams, against the real ones and at a real size. */
class ForkJoinTest {
  @ParameterizedTest
  @CsvSource({"StreamCalls, 600", "ForkJoinCalls, 80"})
  void answersAsTheJdkDoes(String name, int seeds) throws ReflectiveOperationException {
    Class<?> real = Programs.loadUnchanged(Programs.compile("given/" + name));
    List<String> expected = new ArrayList<>();
    for (int seed = 0; seed < seeds; seed++) {
      expected.add((String) real.getMethod("transcript", int.class).invoke(null, seed));
    }

    Exploration found = sampled("given/" + name, expected);

    assertThat(found.findings()).extracting(Judgement::message).isEmpty();
    assertThat(found.obstacle()).isNull();
    assertThat(found.notes()).isEmpty();
  }

  @Test
  void aStreamOfAHundredThousandEndsAndIsSaidToBeSplitInOneWay() {
    Exploration found = sampled("given/LongStreams", List.of());

    assertThat(found.findings()).extracting(Judgement::message).isEmpty();
    assertThat(found.obstacle()).isNull();
    assertThat(found.notes()).isEmpty();
    assertThat(found.coverage().cutOffs()).contains("split");
  }

  @Test
  void findsARaceInAStreamOfAHundredThousand() {
    assertThat(sampled("given/LongStreams", List.of("racy")).findings())
        .extracting(Judgement::criterion)
        .contains(Criterion.DATA_RACE);
  }

  @Test
  void aDeadlockShowsTheLineAtWhichTheWorkerIsBlocked() {
    Exploration found = Programs.explore("faulty/LatchInSmallPool", ExploreOptions.defaults());

    assertThat(found.findings().get(0).trace())
        .filteredOn(step -> step.what().key().equals("trace.blocked"))
        .extracting(step -> step.thread() + " " + step.what().args())
        .containsExactly("main [waiter]", "ForkJoinPool-1-worker-1 [ready]");
  }

  @Test
  void noRealWorkerRunsTheProgramsCode() {
    Exploration found = sampled("given/NoRealWorkers", List.of());

    assertThat(found.findings()).extracting(Judgement::message).isEmpty();
    assertThat(found.obstacle()).isNull();
    assertThat(found.notes()).isEmpty();
  }

  private static Exploration sampled(String name, List<String> arguments) {
    Set<Criterion> kinds = ExploreOptions.defaults().kinds();
    return Programs.explore(
        name, new ExploreOptions(kinds, ExploreOptions.Method.RANDOM, 3, 1, 100, arguments, ""));
  }
}
