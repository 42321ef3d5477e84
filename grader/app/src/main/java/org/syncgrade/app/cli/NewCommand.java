package org.syncgrade.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.course.custom.Scaffold;
import org.syncgrade.app.course.rubric.AssignmentRegistry;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.text.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts an assignment of the instructor's own. */
@Command(
    name = "new",
    description = "Start an assignment of your own: a folder with a small exercise that works.",
    footer = {"  syncgrade new sleeping-barber", "  syncgrade verify --mutants"})
final class NewCommand extends Subcommand {
  @Parameters(paramLabel = "ID", description = "Its id: lower-case words, joined by hyphens.")
  String id = "";

  @Option(names = "--dir", paramLabel = "DIR", description = "The folder to make. Default: ./ID.")
  @Nullable Path dir;

  @Override
  protected int run() throws IOException {
    if (!AssignmentRegistry.isValidId(id)) {
      throw new UsageException("own.id", id);
    }
    if (Assignments.ids().contains(id)) {
      throw new UsageException("own.built-in", id);
    }
    Path folder = dir == null ? FileNames.typed(id) : dir;
    Path course = rubricFile == null ? FileNames.typed(Rubric.FILE_NAME) : rubricFile;
    // A rubric that exists is never edited, so the folder then gets one to be tried with.
    boolean kept = Files.exists(course, LinkOption.NOFOLLOW_LINKS);
    Path rubric = kept ? folder.resolve(Rubric.FILE_NAME) : course;
    Scaffold scaffold = new Scaffold(id);
    List<Path> written = new ArrayList<>(scaffold.write(folder));
    AtomicFile.write(rubric, scaffold.rubric(way(rubric, folder)));
    written.add(rubric);
    written.forEach(file -> out().line(messages().text("project.wrote", file)));
    out().line("");
    out().paragraph(0, messages().text("own.next"));
    String option = kept || rubricFile != null ? " --rubric " + rubric : "";
    out().line("  syncgrade verify --assignment " + id + " --mutants" + option);
    if (kept) {
      out().line("");
      out().paragraph(0, messages().text("own.add-to-rubric", course));
      scaffold.entry(way(course, folder)).lines().forEach(line -> out().line("  " + line));
    }
    return Exit.OK;
  }

  /** Returns the folder's path as a rubric names it. */
  private static String way(Path rubric, Path folder) {
    Path from = rubric.toAbsolutePath().resolveSibling("").normalize();
    Path to = folder.toAbsolutePath().normalize();
    if (!Objects.equals(from.getRoot(), to.getRoot())) {
      return to.toString();
    }
    List<String> names = new ArrayList<>();
    for (; !to.startsWith(from); from = requireNonNull(from.getParent())) {
      names.add("..");
    }
    for (int count = from.getNameCount(); count < to.getNameCount(); count++) {
      from = from.resolve(to.getName(count));
      names.add(FileNames.of(from));
    }
    return names.isEmpty() ? "." : String.join("/", names);
  }
}
