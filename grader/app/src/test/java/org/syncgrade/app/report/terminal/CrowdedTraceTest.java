package org.syncgrade.app.report.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.report.html.StudentPage;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.ProgramResult;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Sentence;
import org.syncgrade.engine.trace.ThreadState;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.request.JudgeOptions;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Exploration;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;
import org.syncgrade.judge.verdict.Witness;

class CrowdedTraceTest {
  private static final int THREADS = 100;
  private static final Messages ENGLISH = Messages.in(Language.EN);

  /** Thread i takes fork i, and in the end waits for the next one. */
  private static ProgramResult table(IntFunction<String> name) {
    List<ThreadState> end =
        IntStream.range(0, THREADS)
            .mapToObj(
                i ->
                    new ThreadState(name.apply(i), List.of("fork" + i), "fork" + (i + 1) % THREADS))
            .toList();
    List<TraceStep> trace =
        IntStream.range(0, THREADS)
            .mapToObj(
                i ->
                    new TraceStep(
                        name.apply(i),
                        "Table.java",
                        1,
                        new Sentence("takes fork{0}").with(i),
                        Map.of(),
                        end))
            .toList();
    Judgement finding =
        new Judgement(
            Criterion.DEADLOCK,
            Verdict.FAIL,
            List.of(),
            new Sentence("All wait.").with(),
            List.of(),
            trace,
            new Witness("", ""));
    Answer answer =
        new Answer(
            "Table",
            List.of(new SourceFile("Table.java", "forks[i].lock();")),
            JudgeOptions.defaults(Assignments.byId("counter")),
            null,
            ExploreOptions.defaults());
    return ProgramResult.of(
        new Exploration(List.of(finding), new Coverage("main", 1, false), List.of()),
        List.of(),
        answer);
  }

  private static List<String> printed(ProgramResult result) {
    StringWriter text = new StringWriter();
    new ProgramReport(new Terminal(new PrintWriter(text), false), ENGLISH).print(result);
    return text.toString().lines().toList();
  }

  @Test
  void withAHundredThreadsEachRowNamesItsOwn() {
    assertThat(printed(table(i -> "Thread-" + i)))
        .anyMatch(line -> line.matches(" +Thread-57 takes fork57 +1 forks.*"))
        .allMatch(line -> Columns.width(line) <= Terminal.WIDTH);
  }

  @Test
  void longAndHostileNamesStayApartAndWithinTheLine() {
    List<String> lines = printed(table(i -> "一位名字很长很长的哲学家\033[2J\n" + i));
    assertThat(lines)
        .allMatch(line -> Columns.width(line) <= Terminal.WIDTH)
        .noneMatch(line -> line.contains("\033"));
    assertThat(lines)
        .anyMatch(line -> line.matches(".*#58 = .*57"))
        .anyMatch(line -> line.matches(".*#58 +takes fork57.*"));
  }

  @Test
  void thePageDropsItsColumnsAndDrawsOnlyAFewWaiters() {
    String page = StudentPage.render(table(i -> "<T" + i + ">"), ENGLISH);
    assertThat(page)
        .contains("class=\"player crowded\"", "&lt;T99&gt;", "are not drawn: 92.")
        .doesNotContain("<T99>");
  }
}
