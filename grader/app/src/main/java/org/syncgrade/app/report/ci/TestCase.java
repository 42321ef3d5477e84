package org.syncgrade.app.report.ci;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.report.terminal.Terminal;
import org.syncgrade.app.report.terminal.TerminalReport;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CompileError;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;

/**
 * A criterion as other tools see it: a test with points and a text. An assignment in which nothing
 * was judged is one test. The points of all tests add up to the score.
 *
 * @param criterion absent for such a test
 * @param summary one sentence, or empty
 * @param detail the sentence with the interleaving and hints, as the terminal shows them
 */
record TestCase(
    String assignment,
    Optional<Criterion> criterion,
    State state,
    double points,
    double maxPoints,
    String summary,
    String detail,
    Optional<Place> place) {
  private static final int LONGEST_DETAIL = 24_000;

  enum State {
    PASSED,
    FAILED,
    /** It did not hold, and the rubric does not score it. */
    ADVISED,
    SKIPPED,
    UNDECIDED
  }

  /** A line of a source file, by its path in the hand-in. */
  record Place(String path, int line) {}

  String name() {
    return criterion.map(Criterion::id).orElse("submission");
  }

  String fullName() {
    return assignment + " / " + name();
  }

  /** Returns the tests of a result: never none, since that would read as success. */
  static List<TestCase> of(StudentResult result, Messages messages) {
    if (result.assignments().isEmpty()) {
      String notes = notes(result, messages);
      State state = result.needsReview() ? State.UNDECIDED : State.FAILED;
      return List.of(
          new TestCase("syncgrade", Optional.empty(), state, 0, 0, notes, notes, Optional.empty()));
    }
    return result.assignments().stream()
        .flatMap(assignment -> of(assignment, messages).stream())
        .toList();
  }

  static List<TestCase> of(AssignmentResult result, Messages messages) {
    List<TestCase> tests = new ArrayList<>();
    result.criteria().forEach(criterion -> tests.add(of(result, criterion, messages)));
    boolean undecided = result.status() == Status.NEEDS_REVIEW;
    if (tests.isEmpty()
        || (undecided && tests.stream().noneMatch(test -> test.state() == State.UNDECIDED))) {
      Optional<CompileError> error = result.compileErrors().stream().findFirst();
      tests.add(
          new TestCase(
              result.id(),
              Optional.empty(),
              undecided
                  ? State.UNDECIDED
                  : result.status() == Status.GRADED ? State.SKIPPED : State.FAILED,
              0,
              Points.round(
                  result.maxScore() - tests.stream().mapToDouble(TestCase::maxPoints).sum()),
              error.map(CompileError::text).orElse(sentence(result.message(), messages)),
              printed(messages, report -> report.finished(result)),
              error.filter(it -> it.line() > 0).map(it -> new Place(it.file(), it.line()))));
    }
    return tests;
  }

  private static TestCase of(
      AssignmentResult assignment, CriterionResult result, Messages messages) {
    State state =
        switch (result.verdict()) {
          case PASS -> State.PASSED;
          case SKIPPED -> State.SKIPPED;
          case FAIL -> result.scored() ? State.FAILED : State.ADVISED;
          case INCONCLUSIVE -> result.scored() ? State.UNDECIDED : State.ADVISED;
        };
    Answer answer = assignment.answer();
    boolean forfeited = state == State.PASSED && result.points() < result.maxPoints();
    String summary = sentence(forfeited ? assignment.message() : result.message(), messages);
    String detail =
        answer == null || forfeited
            ? summary
            : printed(messages, report -> report.explain(result.judgement(), answer));
    return new TestCase(
        assignment.id(),
        Optional.of(result.id()),
        state,
        result.points(),
        result.maxPoints(),
        summary,
        detail,
        answer == null ? Optional.empty() : place(result.trace(), answer));
  }

  /** Returns the remarks on the hand-in as a whole, one to a line. */
  static String notes(StudentResult result, Messages messages) {
    return result.notes().stream().map(messages::text).collect(Collectors.joining("\n"));
  }

  /** Returns what the terminal would show. Of a very long text, the start and the end are kept. */
  static String printed(Messages messages, Consumer<TerminalReport> print) {
    StringWriter text = new StringWriter();
    print.accept(new TerminalReport(new Terminal(new PrintWriter(text), false), messages));
    String whole = text.toString().stripTrailing().stripIndent();
    if (whole.length() <= LONGEST_DETAIL) {
      return whole;
    }
    return whole.substring(0, whole.lastIndexOf('\n', LONGEST_DETAIL / 2) + 1)
        + "[...]"
        + whole.substring(whole.lastIndexOf('\n', whole.length() - LONGEST_DETAIL / 2));
  }

  /**
   * The line to show is the student's last in an interleaving, and the first in a list of lines.
   */
  private static Optional<Place> place(List<TraceStep> trace, Answer answer) {
    return trace.stream()
        .filter(step -> step.line() > 0)
        .reduce((earlier, later) -> later.thread().isEmpty() ? earlier : later)
        .flatMap(
            step ->
                answer.source(step.file()).map(source -> new Place(source.path(), step.line())));
  }

  private static String sentence(@Nullable Message message, Messages messages) {
    return message == null ? "" : messages.text(message);
  }
}
