package org.syncgrade.app.result;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;
import org.syncgrade.judge.verdict.Witness;

/**
 * A {@link Judgement} with its points.
 *
 * @param points those earned; 0 for all criteria once a gate has failed
 * @param cutOffs why the search that it has passed was not complete
 */
public record CriterionResult(
    Criterion id,
    Verdict verdict,
    Role role,
    double points,
    double maxPoints,
    long schedules,
    boolean exhaustive,
    List<Message> cutOffs,
    List<Coverage> coverage,
    @Nullable Message message,
    List<Message> hints,
    List<TraceStep> trace,
    @Nullable Witness witness) {

  /** A file of an earlier release lists no cut-offs. */
  public CriterionResult {
    cutOffs = Objects.requireNonNullElse(cutOffs, List.of());
  }

  /** Puts points to a judgement. */
  public static CriterionResult of(Judgement judged, Role role, double points, double maxPoints) {
    return new CriterionResult(
        judged.criterion(),
        judged.verdict(),
        role,
        points,
        maxPoints,
        judged.schedules(),
        judged.exhaustive(),
        judged.verdict() == Verdict.FAIL ? List.of() : Coverage.explain(judged.coverage()),
        judged.coverage(),
        judged.message(),
        judged.hints(),
        judged.trace(),
        judged.witness());
  }

  /** Returns the judgement alone, which can be scored again under other points. */
  public Judgement judgement() {
    return new Judgement(id, verdict, coverage, message, hints, trace, witness);
  }

  /** Tells whether the verdict can change the score. */
  public boolean scored() {
    return role != Role.ADVISORY;
  }
}
