package org.syncgrade.app.result;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Exploration;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Obstacle;
import org.syncgrade.judge.verdict.Verdict;
import org.syncgrade.judge.verdict.Witness;

/**
 * All that exploring one program found. It is in no language until it is written or shown.
 *
 * @param verdict a failure for any finding or compile error; else inconclusive after an obstacle
 * @param cutOffs why the search was not complete
 * @param obstacle why the kinds without a finding are undecided
 * @param answer the program and the options of its search; absent if it did not compile
 */
public record ProgramResult(
    int schema,
    String version,
    Verdict verdict,
    long schedules,
    boolean exhaustive,
    List<Message> cutOffs,
    List<Finding> findings,
    @Nullable Obstacle obstacle,
    List<Message> notes,
    List<CompileError> compileErrors,
    @Nullable Answer answer) {
  /** A failed {@link Judgement}, under the names that this file gives its parts. */
  public record Finding(
      Criterion kind,
      Message message,
      List<Message> hints,
      List<TraceStep> trace,
      @Nullable Witness witness) {
    static Finding of(Judgement failure) {
      return new Finding(
          failure.criterion(),
          requireNonNull(failure.message()),
          failure.hints(),
          failure.trace(),
          failure.witness());
    }

    /** Returns the verdict that it is. */
    public Judgement judgement() {
      return new Judgement(kind, Verdict.FAIL, List.of(), message, hints, trace, witness);
    }
  }

  /** A file of an earlier release lists no cut-offs. */
  public ProgramResult {
    cutOffs = Objects.requireNonNullElse(cutOffs, List.of());
  }

  /** Sums up a search. */
  public static ProgramResult of(
      Exploration search, List<CompileError> errors, @Nullable Answer answer) {
    Verdict clean = search.obstacle() == null ? Verdict.PASS : Verdict.INCONCLUSIVE;
    return new ProgramResult(
        StudentResult.SCHEMA,
        Version.current(),
        search.findings().isEmpty() && errors.isEmpty() ? clean : Verdict.FAIL,
        search.coverage().schedules(),
        search.exhaustive(),
        Coverage.explain(List.of(search.coverage())),
        search.findings().stream().map(Finding::of).toList(),
        search.obstacle(),
        search.notes(),
        errors,
        answer);
  }

  /** Returns the name of the class that was run, or an empty text. */
  public String mainClass() {
    return answer == null ? "" : answer.className().replace('/', '.');
  }

  /** Returns the kinds that were looked for, in the order of a report. */
  public List<Criterion> kinds() {
    ExploreOptions options = answer == null ? null : answer.program();
    return options == null ? List.of() : options.kinds().stream().sorted().toList();
  }

  /** Returns the findings of one kind. */
  public List<Finding> findings(Criterion kind) {
    return findings.stream().filter(finding -> finding.kind() == kind).toList();
  }

  /** Returns what can be said of one kind. */
  public Verdict verdict(Criterion kind) {
    return !findings(kind).isEmpty()
        ? Verdict.FAIL
        : obstacle == null ? Verdict.PASS : Verdict.INCONCLUSIVE;
  }

  /** Returns it in the form of an assignment without points, with one entry for each finding. */
  public AssignmentResult asAssignment() {
    List<CriterionResult> criteria =
        kinds().stream()
            .flatMap(
                kind ->
                    verdict(kind) == Verdict.FAIL
                        ? findings(kind).stream().map(Finding::judgement)
                        : Stream.of(
                            obstacle == null
                                ? Judgement.pass(kind, List.of())
                                : obstacle.judgement(kind)))
            .map(judgement -> CriterionResult.of(judgement, Role.ADVISORY, 0, 0))
            .toList();
    Message why = obstacle != null && answer == null ? obstacle.reason() : null;
    return new AssignmentResult(
        "explore", Status.GRADED, 0, 0, why, List.of(), compileErrors, criteria, answer);
  }

  /** Says how far the search went, and what that is worth. */
  public Message extent() {
    String count = String.format(Locale.ROOT, "%,d", schedules);
    return Message.of(exhaustive ? "exploring.complete" : "exploring.sampled", count);
  }
}
