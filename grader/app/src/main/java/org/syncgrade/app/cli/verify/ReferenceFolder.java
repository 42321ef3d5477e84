package org.syncgrade.app.cli.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.syncgrade.app.cli.verify.ReferenceSolution.Kind;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.intake.encoding.TextDecoder;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;

/**
 * Where solutions are: the {@code reference} folder of a checkout, or an assignment's own folder.
 *
 * @param shared whether each assignment has a folder of its own below {@code solutions}
 */
record ReferenceFolder(Path root, boolean shared) {
  private static final String LABEL = "// loses:";

  ReferenceFolder(Path root) {
    this(root, true);
  }

  /** Opens a checkout's folder, which must hold solutions. */
  static ReferenceFolder at(Path root) {
    if (!Files.isDirectory(root.resolve("solutions"))) {
      throw new UsageException("verify.no-folder", root.resolve("solutions"));
    }
    return new ReferenceFolder(root);
  }

  /** Returns an assignment's right solutions, of which there must be one, then its wrong ones. */
  List<ReferenceSolution> solutions(Assignment<?> assignment) throws IOException {
    List<ReferenceSolution> all = read(assignment, Kind.RIGHT);
    if (all.isEmpty()) {
      throw new UsageException("verify.no-reference", folder(assignment, Kind.RIGHT));
    }
    all.addAll(read(assignment, Kind.WRONG));
    return all;
  }

  Survivors survivors() throws IOException {
    return survivors(Assignments.ids());
  }

  /** Reads the list of survivors, which may name only these assignments. */
  Survivors survivors(List<String> ids) throws IOException {
    return Survivors.read(root.resolve(Survivors.FILE_NAME), ids);
  }

  private Path folder(Assignment<?> assignment, Kind kind) {
    return root.resolve("solutions").resolve(shared ? assignment.id() : "").resolve(kind.id());
  }

  private List<ReferenceSolution> read(Assignment<?> assignment, Kind kind) throws IOException {
    Path folder = folder(assignment, kind);
    List<ReferenceSolution> specimens = new ArrayList<>();
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      for (Path file : files.filter(it -> it.toString().endsWith(".java")).sorted().toList()) {
        String text = TextDecoder.text(Files.readAllBytes(file)).replace("\r\n", "\n");
        String name = folder.relativize(file).toString().replaceFirst("\\.java$", "");
        Set<Criterion> loses = kind == Kind.WRONG ? label(file, text, assignment) : Set.of();
        specimens.add(new ReferenceSolution(assignment, kind, name, text, loses));
      }
    }
    return specimens;
  }

  private static Set<Criterion> label(Path file, String text, Assignment<?> assignment) {
    String first = text.lines().findFirst().orElse("");
    if (!first.startsWith(LABEL)) {
      throw new UsageException("verify.no-label", file);
    }
    Set<Criterion> loses = EnumSet.noneOf(Criterion.class);
    for (String word : first.substring(LABEL.length()).split(",", -1)) {
      loses.add(
          Criterion.byId(word.strip())
              .filter(assignment.criteria()::contains)
              .orElseThrow(
                  () ->
                      new UsageException("verify.bad-label", file, word.strip(), assignment.id())));
    }
    return loses;
  }
}
