package org.syncgrade.app.worker.authoring;

import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;

/** Finds the places in an assignment's checks that its mistakes are reported at. */
record CheckSources(String id, List<String> paths, String catalogueFile, int catalogueLine) {
  /**
   * Returns the package that the checks' classes are moved into. No student may declare a class
   * there, and two folders may use the same names.
   */
  static String prefix(String id) {
    return "org/syncgrade/assignments/own/" + id.replace('-', '_') + "_/";
  }

  static CheckSources of(String id, List<String> paths, ClassNode catalogue) {
    int line =
        catalogue.methods.stream()
            .filter(method -> method.name.equals("assignments"))
            .flatMap(method -> Arrays.stream(method.instructions.toArray()))
            .filter(LineNumberNode.class::isInstance)
            .map(node -> ((LineNumberNode) node).line)
            .findFirst()
            .orElse(1);
    return new CheckSources(id, paths, catalogue.sourceFile, line);
  }

  /** Returns the path among {@code paths} that a class file means by its source's name. */
  static String pathOf(String file, List<String> paths) {
    return paths.stream().filter(path -> path.endsWith("/" + file)).findFirst().orElse(file);
  }

  /** Reports a mistake of the assignment as a whole, where it is made. */
  BrokenChecks mistake(String key, Object... args) {
    return new BrokenChecks(id, pathOf(catalogueFile, paths), catalogueLine, key, args);
  }

  /** Reports an exception at the innermost line of the checks that it passed. */
  BrokenChecks threw(Throwable thrown) {
    if (thrown instanceof BrokenChecks known) {
      return known;
    }
    Throwable cause = thrown.getCause();
    if (cause != null
        && (thrown instanceof ReflectiveOperationException
            || thrown instanceof ExceptionInInitializerError)) {
      return threw(cause);
    }
    String packageName = prefix(id).replace('/', '.');
    String what = thrown.toString().replace(packageName, "");
    return Arrays.stream(thrown.getStackTrace())
        .filter(frame -> frame.getClassName().startsWith(packageName) && frame.getLineNumber() > 0)
        .findFirst()
        .map(
            frame ->
                new BrokenChecks(
                    id,
                    pathOf(String.valueOf(frame.getFileName()), paths),
                    frame.getLineNumber(),
                    "own.threw",
                    what))
        .orElseGet(() -> mistake("own.threw", what));
  }
}
