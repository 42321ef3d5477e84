package org.syncgrade.judge.verdict;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;

/**
 * The verdict on one criterion, with its evidence.
 *
 * @param message one plain sentence, for every verdict but a pass
 * @param hints further sentences: the idea that was missed, or why the fault may stay hidden
 * @param trace the interleaving that shows a failure, or the lines that it concerns
 * @param witness present where the failure can be replayed
 */
public record Judgement(
    Criterion criterion,
    Verdict verdict,
    List<Coverage> coverage,
    @Nullable Message message,
    List<Message> hints,
    List<TraceStep> trace,
    @Nullable Witness witness) {

  /** The criterion holds in all that was searched. */
  public static Judgement pass(Criterion criterion, List<Coverage> coverage) {
    return new Judgement(criterion, Verdict.PASS, coverage, null, List.of(), List.of(), null);
  }

  /** A verdict that comes with a reason and no interleaving. */
  public static Judgement of(Criterion criterion, Verdict verdict, Message reason) {
    return new Judgement(criterion, verdict, List.of(), reason, List.of(), List.of(), null);
  }

  /** Returns how many schedules were run for this criterion. */
  public long schedules() {
    return coverage.stream().mapToLong(Coverage::schedules).sum();
  }

  /** Tells whether every scenario of this criterion was searched to its end. */
  public boolean exhaustive() {
    return !coverage.isEmpty() && coverage.stream().allMatch(Coverage::finished);
  }

  /** Returns the same verdict with one more hint. */
  public Judgement withHint(Message hint) {
    List<Message> more = Stream.concat(hints.stream(), Stream.of(hint)).toList();
    return new Judgement(criterion, verdict, coverage, message, more, trace, witness);
  }
}
