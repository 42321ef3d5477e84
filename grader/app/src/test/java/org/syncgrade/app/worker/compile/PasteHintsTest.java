package org.syncgrade.app.worker.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;

class PasteHintsTest {
  private static final Javac JAVAC = new Javac();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Fence     | Line 1 is a Markdown code fence
      Chat      | Line 3 is a Markdown code fence
      Dash      | Line 6 has the dash "–" where Java needs "-" or "--"
      Ligature  | Line 4 has the ligature "ﬁ"
      Quotes    | Line 5 has the curly quote
      ZeroWidth | Line 4 has an invisible character (U+200B)
      RichText  | MyCounter.java is a document in RTF format
      WebPage   | MyCounter.java is a document in HTML format
      Numbered  | Line 1 starts with a line number
      Entity    | Line 6 has "&gt;"
      Symbol    | Line 6 has the symbol "≥" where Java needs ">="
      Cyrillic  | Line 4 has "с", which only looks like an English letter. Type "count"
      """)
  void everyHintNamesTheCause(String fixture, String says) throws IOException {
    assertThat(hints(fixture)).isNotEmpty().allSatisfy(hint -> assertThat(hint).startsWith(says));
  }

  @Test
  void commentsStringsAndForeignNamesAreNotBlamedForAnotherError() throws IOException {
    assertThat(hints("Innocent")).isEmpty();
  }

  private static List<String> hints(String fixture) throws IOException {
    try (InputStream in = PasteHintsTest.class.getResourceAsStream("pasted/" + fixture + ".java")) {
      SourceFile source = new SourceFile("MyCounter.java", new String(in.readAllBytes(), UTF_8));
      Outcome.Unanswered outcome =
          (Outcome.Unanswered)
              new Submission(JAVAC, List.of(source), Assignments.all())
                  .answer(Assignments.byId("counter"), List.of());
      assertThat(outcome.status()).isEqualTo(Status.COMPILE_ERROR);
      return outcome.hints().stream().map(Messages.in(Language.EN)::text).toList();
    }
  }
}
