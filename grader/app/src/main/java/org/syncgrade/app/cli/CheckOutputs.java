package org.syncgrade.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.report.ci.Autolab;
import org.syncgrade.app.report.ci.Checkout;
import org.syncgrade.app.report.ci.GitHubActions;
import org.syncgrade.app.report.ci.Gradescope;
import org.syncgrade.app.report.ci.JunitXml;
import org.syncgrade.app.report.ci.PrairieLearn;
import org.syncgrade.app.report.ci.Vpl;
import org.syncgrade.app.report.html.StudentPage;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.text.Messages;
import org.syncgrade.app.text.UsageException;
import picocli.CommandLine.Option;

/** The options of {@code check} that say where its result goes. */
final class CheckOutputs {
  /** The terminal report, or what one of the platforms reads. In lower case for the shell. */
  enum Format {
    TEXT,
    GRADESCOPE,
    AUTOLAB,
    PRAIRIELEARN,
    VPL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(names = "--json", paramLabel = "FILE", description = "Write the result file.")
  @Nullable Path json;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write a report that plays each failing interleaving.")
  @Nullable Path html;

  @Option(
      names = "--junit-xml",
      paramLabel = "FILE",
      description = "Write JUnit XML, with a test for each criterion.")
  @Nullable Path junitXml;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "What to print: ${COMPLETION-CANDIDATES}. Default: text.")
  Format format = Format.TEXT;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write a platform's format here, and print text.")
  @Nullable Path output;

  void validate() {
    if (output != null && format == Format.TEXT) {
      throw new UsageException("ci.output-needs-format");
    }
  }

  /**
   * Tells whether standard output is for people. If not, it carries the platform's format alone.
   */
  boolean printsText() {
    return format == Format.TEXT || output != null;
  }

  void write(
      StudentResult result, Rubric rubric, Path submission, PrintWriter out, Messages messages)
      throws IOException {
    Checkout checkout = Checkout.of(submission, System.getenv());
    String forPlatform =
        switch (format) {
          case TEXT -> "";
          case GRADESCOPE -> Gradescope.render(result, rubric, messages);
          case AUTOLAB -> Autolab.render(result, messages);
          case PRAIRIELEARN -> PrairieLearn.render(result, messages);
          case VPL -> Vpl.render(result, System.getenv(), messages);
        };
    if (output == null) {
      out.append(forPlatform).flush();
    } else {
      AtomicFile.write(output, forPlatform);
    }
    if (json != null) {
      ResultFile.write(json, result, messages);
    }
    if (junitXml != null) {
      AtomicFile.write(junitXml, JunitXml.render(result, checkout, messages));
    }
    if (html != null) {
      AtomicFile.write(html, StudentPage.render(result, messages));
    }
    if (printsText()) {
      GitHubActions.report(result, checkout, System.getenv(), out, messages);
    }
  }
}
