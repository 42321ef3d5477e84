package org.syncgrade.app.worker.authoring;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.course.custom.AssignmentFolder;
import org.syncgrade.app.course.custom.OwnAssignment;
import org.syncgrade.app.course.custom.Toolchain;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.CompileError;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.worker.compile.Javac;
import org.syncgrade.app.worker.compile.Outcome;
import org.syncgrade.app.worker.compile.Submission;
import org.syncgrade.checks.Assignment;

/** Makes an assignment of a folder, and finds the mistakes that show without a solution. */
public final class FolderBuild {
  private FolderBuild() {}

  /**
   * Compiles, loads and inspects a folder. Its classes stay in this worker.
   *
   * @throws BrokenChecks for the first mistake
   */
  public static OwnAssignment build(Javac javac, AssignmentFolder folder, Toolchain toolchain) {
    FolderCompiler compiled = new FolderCompiler(javac, folder);
    Map<String, String> classes = compiled.classFiles();
    List<String> checks =
        folder.sources(AssignmentFolder.CHECKS).stream().map(SourceFile::path).toList();
    LoadedChecks loaded = new LoadedChecks(folder.id(), compiled.catalogue(), classes, checks);
    Assignment<?> assignment = loaded.assignment();
    new Inspection<>(assignment, loaded.sources()).run();
    requireStarter(javac, toolchain, folder, assignment);
    if (Stream.of(Language.values())
        .map(AssignmentFolder::handoutPath)
        .noneMatch(folder.files()::containsKey)) {
      throw new BrokenChecks(
          folder.id(), AssignmentFolder.handoutPath(Language.EN), 0, "own.absent");
    }
    // Whatever else lies beside the starter may be somebody's solution.
    Map<String, String> texts = new TreeMap<>(folder.files());
    texts
        .keySet()
        .removeIf(
            path ->
                path.endsWith(".java")
                    && !path.startsWith(AssignmentFolder.API)
                    && !path.equals(AssignmentFolder.starterPath(assignment)));
    return new OwnAssignment(
        folder.id(),
        folder.hash(),
        assignment.type().getName(),
        assignment.constructor().stream().map(Class::getSimpleName).toList(),
        new TreeSet<>(assignment.allowed()),
        new TreeSet<>(assignment.criteria()),
        compiled.catalogue(),
        classes,
        texts,
        checks);
  }

  private static void requireStarter(
      Javac javac, Toolchain toolchain, AssignmentFolder folder, Assignment<?> assignment) {
    String path = AssignmentFolder.starterPath(assignment);
    String text = folder.files().get(path);
    if (text == null) {
      throw new BrokenChecks(folder.id(), path, 0, "own.absent");
    }
    Submission starter =
        new Submission(javac, List.of(new SourceFile(path, text)), List.of(assignment), toolchain);
    if (starter.answer(assignment, List.of()) instanceof Outcome.Unanswered why) {
      if (!why.errors().isEmpty()) {
        CompileError first = why.errors().get(0);
        throw new BrokenChecks(
            folder.id(),
            path,
            first.line(),
            "own.compile-error",
            first.text().replaceAll("\\s+", " "));
      }
      if (why.status() == Status.NEEDS_REVIEW) {
        return; // Each hand-in is told which JDK it needs.
      }
      String parameters =
          assignment.constructor().stream()
              .map(Class::getSimpleName)
              .collect(Collectors.joining(", "));
      throw new BrokenChecks(
          folder.id(),
          path,
          1,
          "own.starter",
          assignment.starterClass(),
          assignment.type().getName(),
          parameters);
    }
  }
}
