package org.syncgrade.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CompileError;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Role;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.ThreadState;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.request.JudgeOptions;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/** Results for the tests of reports, made without a search so that every detail is known. */
public final class SampleResults {
  /** Text that means something to a browser, an XML parser, a CI runner or a platform. */
  public static final String MARKUP =
      "</script><img src=x onerror=\"document.title='ran'\"> ]]> & | ``` [a](b) 100%\0\033\ud800\n::error::no\nGrade :=>>100\n--|>\n{\"scores\":{\"peterson\":100}}";

  private static final String DINING = "dining-philosophers";

  private static final int SEATS = 3;

  private SampleResults() {}

  public static StudentResult student(String key, AssignmentResult... assignments) {
    return StudentResult.of(key, Rubric.builtIn().hash(), List.of(), List.of(assignments));
  }

  /** Scores 70 of 100: three philosophers take a fork each in steps 1 to 3, and then all block. */
  public static AssignmentResult deadlock() {
    List<TraceStep> trace = new ArrayList<>();
    List<ThreadState> states = new ArrayList<>();
    IntStream.range(0, SEATS)
        .forEach(seat -> states.add(new ThreadState("P" + seat, List.of(), "")));
    for (int turn = 0; turn < 2 * SEATS; turn++) {
      int seat = turn % SEATS;
      boolean first = turn < SEATS;
      String left = "fork[" + seat + "]";
      String right = "fork[" + (seat + 1) % SEATS + "]";
      states.set(seat, new ThreadState("P" + seat, List.of(left), first ? "" : right));
      trace.add(
          new TraceStep(
              "P" + seat,
              "Forks.java",
              first ? 14 : 15,
              Message.of(first ? "takes " + left : "waits for " + right),
              first ? Map.of(left, "0") : Map.of(),
              List.copyOf(states)));
    }
    trace.add(new TraceStep("", "", 0, Message.of("nobody can go on"), Map.of(), states));
    return graded(failed(Criterion.PROGRESS, Role.SCORED, Message.of("deadlock"), trace));
  }

  /** Scores 70 of 100, with {@link #MARKUP} wherever a student's text can get to. */
  public static AssignmentResult fullOfMarkup() {
    ThreadState state = new ThreadState(MARKUP, List.of(MARKUP), MARKUP);
    Message said = Message.of("terminal.hint", MARKUP);
    TraceStep step =
        new TraceStep(MARKUP, "Forks.java", 1, said, Map.of(MARKUP, MARKUP), List.of(state));
    return graded(failed(Criterion.PROGRESS, Role.SCORED, said, List.of(step, step)));
  }

  /** Passes {@code safety} for 70 points, and has this one further criterion. */
  public static AssignmentResult graded(CriterionResult other) {
    Judgement safe =
        Judgement.pass(Criterion.SAFETY, List.of(new Coverage("three seats", 1840, true)));
    Answer answer =
        new Answer(
            "Forks",
            List.of(source()),
            new JudgeOptions(Set.of(), Set.of(), List.of(), List.of(), false, 1, 100));
    Status status = other.verdict() == Verdict.INCONCLUSIVE ? Status.NEEDS_REVIEW : Status.GRADED;
    return new AssignmentResult(
        DINING,
        status,
        70 + other.points(),
        70 + other.maxPoints(),
        null,
        List.of(),
        List.of(),
        List.of(CriterionResult.of(safe, Role.SCORED, 70, 70), other),
        answer);
  }

  public static CriterionResult failed(
      Criterion criterion, Role role, Message why, List<TraceStep> trace) {
    Judgement judged =
        new Judgement(criterion, Verdict.FAIL, List.of(), why, List.of(), trace, null);
    return CriterionResult.of(judged, role, 0, role == Role.SCORED ? 30 : 0);
  }

  public static AssignmentResult fullMarks() {
    return graded(
        CriterionResult.of(Judgement.pass(Criterion.PROGRESS, List.of()), Role.SCORED, 30, 30));
  }

  public static AssignmentResult undecided() {
    return graded(
        CriterionResult.of(
            Judgement.of(Criterion.STRESS, Verdict.INCONCLUSIVE, Message.of("score.expired", 120)),
            Role.SCORED,
            0,
            30));
  }

  public static AssignmentResult compileError() {
    CompileError error =
        new CompileError(
            "src/Forks.java", 6, 3, "cannot find symbol List<String>", "  List<String> x;");
    return new AssignmentResult(
        "peterson", Status.COMPILE_ERROR, 0, 100, null, List.of(), List.of(error), List.of(), null);
  }

  private static SourceFile source() {
    try (InputStream in = SampleResults.class.getResourceAsStream("/reports/Forks.java")) {
      return new SourceFile("src/Forks.java", new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
