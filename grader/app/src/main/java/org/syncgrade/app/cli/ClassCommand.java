package org.syncgrade.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.report.html.ClassReport;
import org.syncgrade.app.report.terminal.ClassSummary;
import org.syncgrade.app.scoring.batch.OutputFolder;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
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

  /** Reads the gradebook, so that a mistake in it shows before anything is graded. */
  final Optional<Gradebook> gradebook(Rubric rubric) throws IOException {
    if (gradebookFile == null && !columns.isEmpty()) {
      throw new UsageException("gradebook.column-alone");
    }
    return gradebookFile == null
        ? Optional.empty()
        : Optional.of(Gradebook.read(gradebookFile, columns, rubric.syllabus().ids()));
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
  final int conclude(ClassOutcome graded, Optional<Gradebook> gradebook) throws IOException {
    // An upload from an earlier run would hold earlier grades.
    Files.deleteIfExists(graded.folder().resolve(Gradebook.FILE_NAME));
    Optional<Gradebook> fillable = gradebook.filter(it -> it.fits(graded.grades()));
    ClassOutcome outcome =
        fillable.isEmpty()
            ? graded
            : graded.with(fillable.get().fill(graded.grades(), graded.folder()));
    GradesTable.write(outcome, messages());
    ClassReport.write(outcome, messages());
    ClassSummary.print(outcome, out(), messages());
    out().line(messages().text("batch.written", folder.resolve(GradesTable.FILES.get(0))));
    out().line(messages().text("html.written", folder.resolve(ClassReport.INDEX)));
    if (fillable.isPresent()) {
      out().line(messages().text("batch.upload", folder.resolve(Gradebook.FILE_NAME)));
    } else if (gradebook.isPresent()) {
      throw new UsageException("gradebook.uneven");
    }
    return outcome.grades().stream().allMatch(Grade::decided) ? Exit.OK : Exit.UNDECIDED;
  }
}
