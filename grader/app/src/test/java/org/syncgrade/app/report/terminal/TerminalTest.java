package org.syncgrade.app.report.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Assignment;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.request.JudgeOptions;

class TerminalTest {
  private static final String CODE =
      "    while (旗标[other] && turn == other) { Thread.onSpinWait(); } // \033[2J等待对方离开临界区";

  private final StringWriter text = new StringWriter();

  private Terminal terminal(boolean colour) {
    return new Terminal(new PrintWriter(text), colour);
  }

  private List<String> table(int threads, Language language) {
    List<TraceStep> trace =
        IntStream.range(0, threads)
            .mapToObj(
                i ->
                    new TraceStep(
                        "T" + i,
                        "A.java",
                        1,
                        Message.of("result.schema", "@" + i, 2, 1),
                        Map.of(),
                        List.of()))
            .toList();
    Answer answer =
        new Answer(
            "A",
            List.of(new SourceFile("hw/A.java", CODE)),
            JudgeOptions.defaults(Assignment.of("a", Runnable.class)));
    new TraceTable(terminal(false), Messages.in(language), answer).print(trace);
    return text.toString().lines().toList();
  }

  @ParameterizedTest
  @CsvSource({"1, EN", "2, EN", "2, ZH", "3, ZH", "6, EN"})
  void eachStepStandsUnderItsThreadBesideItsSourceLineWithinEightyCells(
      int threads, Language language) {
    List<String> lines = table(threads, language);

    assertThat(lines).allMatch(line -> Columns.width(line) <= 80 && !line.contains("\033"));
    for (int i = 0; i < threads; i++) {
      String step = "@" + i;
      String row = lines.stream().filter(line -> line.contains(step)).findFirst().orElseThrow();
      assertThat(row.indexOf(step)).isEqualTo(lines.get(0).indexOf("T" + i));
      assertThat(Columns.width(row.substring(0, row.indexOf("1 while (旗标")))).isEqualTo(51);
    }
  }

  @Test
  void chineseWrapsByCellsAndNoLineStartsWithItsPunctuation() {
    assertThat(Columns.wrap("互斥，空闲让进。", 4)).containsExactly("互", "斥，", "空闲", "让", "进。");
    assertThat(Columns.wrap("one two unbreakable", 7))
        .containsExactly("one two", "unbreak", "able");
  }

  @Test
  void studentTextCanSteerNeitherATerminalNorACiRunner() {
    terminal(true).paragraph(2, "\033]0;title\007\r\u202e\n::error::forged ##[error]");

    assertThat(text.toString().lines())
        .containsExactly("  \\u001b]0;title\\u0007\\u000d\\u202e", "  : :error::forged # #[error]");
  }

  @Test
  void colourIsUsedOnlyWhereItIsWanted() {
    terminal(false).line(new Terminal.Span(Terminal.Style.RED, "fail"));
    terminal(true).line(new Terminal.Span(Terminal.Style.RED, "fail"));

    assertThat(text.toString().lines()).containsExactly("fail", "\033[31mfail\033[0m");
  }
}
