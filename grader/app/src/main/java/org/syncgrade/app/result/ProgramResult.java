package org.syncgrade.app.result;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.program.Exploration;
import org.syncgrade.judge.program.Finding;
import org.syncgrade.judge.program.FindingKind;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.verdict.Verdict;

/**
 * All that exploring one program found. It is in no language until it is written or shown.
 *
 * @param verdict a failure for any finding or compile error; else inconclusive after an obstacle
 * @param obstacle why the kinds without a finding are undecided
 * @param answer the program and the options of its search; absent if it did not compile
 */
public record ProgramResult(
    int schema,
    String version,
    Verdict verdict,
    long schedules,
    boolean exhaustive,
    List<Finding> findings,
    Exploration.@Nullable Obstacle obstacle,
    List<Message> notes,
    List<CompileError> compileErrors,
    @Nullable Answer answer) {
  /** Sums up a search. */
  public static ProgramResult of(
      Exploration search, List<CompileError> errors, @Nullable Answer answer) {
    Verdict clean = search.obstacle() == null ? Verdict.PASS : Verdict.INCONCLUSIVE;
    return new ProgramResult(
        StudentResult.SCHEMA,
        Version.current(),
        search.findings().isEmpty() && errors.isEmpty() ? clean : Verdict.FAIL,
        search.schedules(),
        search.exhaustive(),
        search.findings(),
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
  public List<FindingKind> kinds() {
    ExploreOptions options = answer == null ? null : answer.program();
    return options == null ? List.of() : options.kinds().stream().sorted().toList();
  }

  /** Returns the findings of one kind. */
  public List<Finding> findings(FindingKind kind) {
    return findings.stream().filter(finding -> finding.kind() == kind).toList();
  }

  /** Returns what can be said of one kind. */
  public Verdict verdict(FindingKind kind) {
    return !findings(kind).isEmpty()
        ? Verdict.FAIL
        : obstacle == null ? Verdict.PASS : Verdict.INCONCLUSIVE;
  }

  /** Says how far the search went, and what that is worth. */
  public Message extent() {
    String count = String.format(Locale.ROOT, "%,d", schedules);
    return Message.of(exhaustive ? "exploring.complete" : "exploring.sampled", count);
  }
}
