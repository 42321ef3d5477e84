package org.syncgrade.app.report.ci;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.syncgrade.app.report.ci.TestCase.State;
import org.syncgrade.app.report.terminal.Columns;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.text.Messages;

/** Annotations on the student's lines, and a step summary. */
public final class GitHubActions {
  /** GitHub cuts an annotation near 4,096 characters. */
  private static final int LONGEST_ANNOTATION = 4_000;

  /** GitHub drops a summary of over 1 MiB, and a character takes up to three bytes. */
  private static final int SUMMARY_DETAILS = 250_000;

  private GitHubActions() {}

  /** Does nothing unless the environment is that of GitHub Actions. */
  public static void report(
      StudentResult result,
      Checkout checkout,
      Map<String, String> environment,
      PrintWriter log,
      Messages messages)
      throws IOException {
    if (!"true".equals(environment.get("GITHUB_ACTIONS"))) {
      return;
    }
    List<TestCase> tests = TestCase.of(result, messages);
    tests.stream()
        .filter(GitHubActions::isFinding)
        .forEach(test -> log.println(annotation(test, checkout)));
    String file = environment.getOrDefault("GITHUB_STEP_SUMMARY", "");
    if (!file.isEmpty()) {
      Files.write(
          Path.of(file),
          summary(result, tests, messages).getBytes(UTF_8),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
  }

  private static boolean isFinding(TestCase test) {
    return test.state() != State.PASSED && test.state() != State.SKIPPED;
  }

  private static String annotation(TestCase test, Checkout checkout) {
    String level =
        test.state() == State.FAILED
            ? "error"
            : test.state() == State.UNDECIDED ? "warning" : "notice";
    String place =
        test.place()
            .flatMap(
                at ->
                    checkout
                        .locate(at.path())
                        .map(file -> ",file=" + property(file) + ",line=" + at.line()))
            .orElse("");
    String text =
        test.detail().length() <= LONGEST_ANNOTATION
            ? test.detail()
            : StringUtils.abbreviate(test.summary(), LONGEST_ANNOTATION);
    return "::" + level + " title=" + property(test.fullName()) + place + "::" + data(text);
  }

  private static String data(String text) {
    return text.lines()
        .map(Columns::printable)
        .collect(Collectors.joining("\n"))
        .replace("%", "%25")
        .replace("\n", "%0A");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }

  private static String summary(StudentResult result, List<TestCase> tests, Messages messages) {
    StringBuilder page =
        new StringBuilder(
            "\n## syncgrade: "
                + Points.text(result.score())
                + " / "
                + Points.text(result.maxScore())
                + "\n\n");
    if (result.needsReview()) {
      page.append(messages.text("html.undecided")).append("\n\n");
    }
    result.notes().forEach(note -> page.append(inline(messages.text(note))).append("\n\n"));
    page.append(messages.text("ci.table-head")).append("\n|---|---|--:|---|\n");
    for (TestCase test : tests) {
      String state = messages.text("ci.state." + test.state().name().toLowerCase(Locale.ROOT));
      String points =
          test.maxPoints() == 0
              ? ""
              : Points.text(test.points()) + " / " + Points.text(test.maxPoints());
      page.append(
          String.join(
              " | ", "| " + test.fullName(), state, points, inline(test.summary()) + " |\n"));
    }
    for (TestCase test : tests) {
      if (isFinding(test) && page.length() < SUMMARY_DETAILS) {
        // An indented block has no closing fence that the student's text could imitate.
        page.append("\n### ")
            .append(test.fullName())
            .append("\n\n")
            .append(test.detail().indent(4));
      }
    }
    return page.toString();
  }

  private static String inline(String text) {
    return StringUtils.abbreviate(text, 400)
        .replaceAll("[\\s\\p{Cntrl}]+", " ")
        .replaceAll("\\p{Punct}", "\\\\$0");
  }
}
