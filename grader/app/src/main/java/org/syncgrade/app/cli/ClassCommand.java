package org.syncgrade.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.app.report.feedback.FeedbackArchive;
import org.syncgrade.app.report.feedback.FeedbackText;
import org.syncgrade.app.report.html.ClassReport;
import org.syncgrade.app.report.terminal.ClassSummary;
import org.syncgrade.app.scoring.batch.GradedClass;
import org.syncgrade.app.scoring.batch.OutputFolder;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
import org.syncgrade.app.scoring.gradebook.Concern;
import org.syncgrade.app.scoring.gradebook.Grade;
import org.syncgrade.app.scoring.gradebook.Gradebook;
import org.syncgrade.app.scoring.gradebook.GradesTable;
import org.syncgrade.app.text.UsageException;
import picocli.CommandLine.Option;

/** What {@code grade} and {@code merge} share: the output folder, and all that is written last. */
abstract class ClassCommand extends Subcommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where the results go. The same command resumes or regrades there.")
  Path folder = Path.of("");

  @Option(
      names = "--overrides",
      paramLabel = "FILE",
      order = 50,
      description = "Adjustments and extensions, besides those in DIR/overrides.csv.")
  @Nullable Path overrides;

  @Option(
      names = "--gradebook",
      paramLabel = "CSV",
      order = 51,
      description = "A Canvas export or Moodle worksheet, to fill in as DIR/gradebook-upload.csv.")
  @Nullable Path gradebookFile;

  @Option(
      names = "--gradebook-column",
      paramLabel = "[ID=]NAME",
      order = 52,
      description = "Its column for the total, or for one assignment; may be repeated.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--feedback",
      order = 53,
      description =
          "Pack the feedback for Moodle or Canvas as DIR/feedback-upload.zip, and fill Moodle's comment column.")
  boolean feedback;

  /** Reads the gradebook, so that a mistake in it shows before anything is graded. */
  final Optional<Gradebook> gradebook(Rubric rubric) throws IOException {
    if (gradebookFile == null && !columns.isEmpty()) {
      throw new UsageException("gradebook.column-alone");
    }
    return gradebookFile == null
        ? Optional.empty()
        : Optional.of(Gradebook.read(gradebookFile, columns, rubric.syllabus().idsWithWritten()));
  }

  /** Checks that the output spares these inputs and the options' own, and returns its real path. */
  final Path requireApart(Stream<Path> inputs) throws IOException {
    Stream<Path> own =
        Stream.concat(Stream.ofNullable(overrides), Stream.ofNullable(gradebookFile));
    return OutputFolder.requireApart(folder, Stream.concat(inputs, own).toList());
  }

  final OutputFolder openFolder() throws IOException {
    return OutputFolder.open(folder, () -> err().line(messages().text("batch.waiting", folder)));
  }

  /** Writes the tables and reports, prints the summary, and returns the exit code. */
  final int conclude(GradedClass graded, Optional<Gradebook> gradebook, OutputFolder output)
      throws IOException {
    ClassOutcome bare = graded.outcome();
    Optional<Gradebook.Upload> upload = fill(gradebook.filter(it -> it.fits(bare.grades())), bare);
    Optional<FeedbackArchive.Packed> archive =
        feedback
            ? Optional.of(
                FeedbackArchive.pack(
                    bare,
                    graded.teams(),
                    upload.map(Gradebook.Upload::rows).orElse(Map.of()),
                    messages()))
            : Optional.empty();
    ClassOutcome outcome =
        bare.with(upload.map(Gradebook.Upload::concerns).orElse(List.of()))
            .with(archive.map(FeedbackArchive.Packed::concerns).orElse(List.of()));
    boolean uploadable =
        replace(output, Gradebook.FILE_NAME, upload.flatMap(Gradebook.Upload::file));
    boolean returnable =
        replace(output, FeedbackArchive.FILE_NAME, archive.flatMap(FeedbackArchive.Packed::zip));
    GradesTable.write(outcome, messages(), output::write);
    ClassReport.write(outcome, messages());
    ClassSummary.print(outcome, out(), messages());
    out().line(messages().text("batch.written", folder.resolve(GradesTable.FILES.get(0))));
    out().line(messages().text("html.written", folder.resolve(ClassReport.INDEX)));
    if (!outcome.concerns(Concern.Kind.UNMARKED).isEmpty()) {
      out()
          .line(
              messages()
                  .text("marking.sheet", folder.resolve(FileNames.of(graded.markingSheet()))));
    }
    if (!outcome.concerns(Concern.Kind.UNMATCHED).isEmpty()) {
      out().line(messages().text("match.settle", folder.resolve("matches.csv")));
    }
    if (uploadable) {
      out()
          .line(
              messages()
                  .text(
                      "batch.upload",
                      folder.resolve(Gradebook.FILE_NAME),
                      upload.orElseThrow().filled(),
                      gradebook.orElseThrow().roster().students().size()));
    }
    if (returnable) {
      out()
          .line(
              messages()
                  .text(
                      "feedback.written",
                      folder.resolve(FeedbackArchive.FILE_NAME),
                      archive.orElseThrow().files()));
    }
    if (!output.inUse().isEmpty()) {
      throw new UsageException(
          "batch.in-use",
          output.inUse().stream()
              .map(file -> folder.resolve(FileNames.of(file)).toString())
              .collect(Collectors.joining(", ")));
    }
    if (gradebook.isPresent() && upload.isEmpty()) {
      throw new UsageException("gradebook.uneven");
    }
    int code = outcome.grades().stream().allMatch(Grade::decided) ? Exit.OK : Exit.UNDECIDED;
    List<String> empty =
        Stream.of(
                gradebook.isPresent() && !uploadable ? "gradebook.empty" : "",
                feedback && !returnable ? "feedback.empty" : "")
            .filter(key -> !key.isEmpty())
            .toList();
    empty.forEach(key -> err().line("syncgrade: " + messages().text(key)));
    return code == Exit.OK && !empty.isEmpty() ? Exit.USAGE : code;
  }

  private Optional<Gradebook.Upload> fill(Optional<Gradebook> gradebook, ClassOutcome outcome)
      throws IOException {
    Gradebook.Comments comments =
        feedback
            ? grade -> FeedbackText.summary(outcome.result(grade), messages())
            : Gradebook.Comments.NONE;
    return gradebook.isEmpty()
        ? Optional.empty()
        : Optional.of(gradebook.get().fill(outcome.grades(), comments));
  }

  /**
   * Writes an upload and says whether there is one. That of an earlier run would hold earlier
   * grades.
   */
  private static boolean replace(OutputFolder output, String name, Optional<byte[]> content)
      throws IOException {
    Path file = output.path().resolve(name);
    if (content.isPresent()) {
      output.write(file, content.get());
    } else {
      output.discard(file);
    }
    return content.isPresent() && !output.inUse().contains(file);
  }
}
