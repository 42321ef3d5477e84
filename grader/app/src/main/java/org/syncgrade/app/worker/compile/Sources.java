package org.syncgrade.app.worker.compile;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.syncgrade.app.intake.SourceFile;

/**
 * What the compiler is given.
 *
 * @param roots the files that are compiled in any case
 * @param path the file of each other top-level class, by its full name. As on {@code javac}'s
 *     source path, one is read only if a name resolves to its class
 */
record Sources(List<SourceFile> roots, Map<String, SourceFile> path) {
  static Sources of(List<SourceFile> roots) {
    return new Sources(List.copyOf(roots), Map.of());
  }

  /** Returns every file that may be read, with the roots first. */
  List<SourceFile> all() {
    return Stream.concat(roots.stream(), path.values().stream()).distinct().toList();
  }
}
