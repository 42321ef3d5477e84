package org.syncgrade.app.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.syncgrade.app.SampleResults;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.Role;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.ThreadState;
import org.syncgrade.engine.trace.TraceStep;

class EvidenceTest {
  private static final Messages ENGLISH = Messages.in(Language.EN);

  private static Evidence of(List<TraceStep> trace) {
    return Evidence.of(
        SampleResults.failed(Criterion.PROGRESS, Role.SCORED, Message.of("why"), trace),
        SampleResults.deadlock().answer(),
        true,
        ENGLISH);
  }

  private static Optional<WaitForGraph> graph(ThreadState... threads) {
    return WaitForGraph.of(List.of(threads), (thread, semaphore) -> false, ENGLISH);
  }

  private static TraceStep step(String thread, int line, String key, Map<String, String> values) {
    return new TraceStep(thread, "Forks.java", line, Message.of(key), values, List.of());
  }

  @Test
  void aVeryLongTraceKeepsItsEndsItsCycleAndTheValuesOfWhatIsLeftOut() {
    List<TraceStep> trace =
        new ArrayList<>(Collections.nCopies(5_000, step("T0", 14, "spins", Map.of())));
    trace.set(1_000, step("T0", 14, "writes", Map.of("turn", "1")));
    trace.set(2_000, step("T0", 0, "trace.cycle", Map.of()));
    Player player = of(trace).player();
    assertThat(player.steps()).hasSize(601);
    assertThat(player.steps().get(149).repeats()).isFalse();
    assertThat(player.steps().get(150))
        .extracting(Player.Step::kind, Player.Step::gap)
        .containsExactly("cycle", "Steps left out here: 1850");
    assertThat(player.steps().get(151).repeats()).isTrue();
    assertThat(player.steps().get(600).number()).isEqualTo(5_000);
    assertThat(player.variables()).containsExactly(new Player.Variable("turn", "1"));
  }

  @Test
  void linesThatBelongToNoThreadAreAListAndNoPlayer() {
    Evidence evidence = of(List.of(step("", 6, "refused", Map.of())));
    assertThat(evidence.player()).isNull();
    assertThat(evidence.places())
        .containsExactly(
            new Evidence.Place("Forks.java:6", "private final Semaphore[] fork;", "refused"));
  }

  @Test
  void onlyTheThreadsOfACircleAreMarkedAsDeadlocked() {
    ThreadState holder = new ThreadState("A", List.of("m"), "c");
    ThreadState waiter = new ThreadState("B", List.of(), "m");
    assertThat(graph(holder, waiter).orElseThrow().circular()).isFalse();
    ThreadState closer = new ThreadState("C", List.of("c"), "m");
    assertThat(graph(holder, waiter, closer).orElseThrow().nodes())
        .filteredOn(WaitForGraph.Node::onCycle)
        .extracting(WaitForGraph.Node::name)
        .containsExactly("A", "c", "C", "m");
    assertThat(graph(new ThreadState("A", List.of("m"), ""))).isEmpty();
  }

  @Test
  void aLongFileIsListedNearTheVisitedLinesOnly() {
    SourceFile source =
        new SourceFile(
            "Long.java",
            ("/*" + "x".repeat(50_000) + "\n*/ \"" + "\\n".repeat(50_000) + "\"\n")
                + "a;\n".repeat(1_000));
    Listing listing = Listing.of(source, new TreeSet<>(Set.of(500)), true);
    assertThat(listing.lines())
        .hasSize(31)
        .first()
        .extracting(Listing.Line::number, Listing.Line::afterGap)
        .containsExactly(485, true);
  }
}
