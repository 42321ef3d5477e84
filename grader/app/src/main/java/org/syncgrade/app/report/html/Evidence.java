package org.syncgrade.app.report.html;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.ThreadState;
import org.syncgrade.engine.trace.TraceStep;

/**
 * Why a criterion did not hold.
 *
 * @param places the lines concerned, where the evidence is no interleaving
 */
record Evidence(
    String message,
    List<String> hints,
    List<Place> places,
    @Nullable Player player,
    @Nullable WaitForGraph graph) {

  /** A line of source, and what is wrong with it. */
  record Place(String where, String code, String what) {}

  static Evidence of(
      CriterionResult result, @Nullable Answer answer, boolean comments, Messages messages) {
    String message = result.message() == null ? "" : messages.text(result.message());
    List<String> hints = result.hints().stream().map(messages::text).toList();
    Semaphores semaphores = new Semaphores(result.trace(), answer);
    List<TraceStep> trace = result.trace().stream().map(semaphores::withTrueHolders).toList();
    if (trace.isEmpty()) {
      return new Evidence(message, hints, List.of(), null, null);
    }
    Player player = Player.of(trace, answer, comments, messages);
    if (player.lanes().isEmpty()) {
      List<Place> places =
          player.steps().stream().map(step -> place(step, trace.get(step.number() - 1))).toList();
      return new Evidence(message, hints, places, null, null);
    }
    List<ThreadState> end = trace.get(trace.size() - 1).threads();
    boolean stuck = result.id() == Criterion.PROGRESS || result.id() == Criterion.DEADLOCK;
    WaitForGraph graph =
        WaitForGraph.of(end, semaphores::couldRelease, messages)
            .filter(
                drawn -> stuck || (result.id() == Criterion.SPURIOUS_WAKEUPS && drawn.circular()))
            .orElse(null);
    return new Evidence(message, hints, List.of(), player, graph);
  }

  private static Place place(Player.Step shown, TraceStep step) {
    return new Place(
        step.line() > 0 ? step.file() + ":" + step.line() : step.file(),
        shown.code(),
        shown.what());
  }
}
