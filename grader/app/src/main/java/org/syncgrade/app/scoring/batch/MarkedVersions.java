package org.syncgrade.app.scoring.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.syncgrade.app.scoring.gradebook.Concern;
import org.syncgrade.app.text.Sha256;

/**
 * Remembers which files each student's marks were given for, since a newer download may have
 * others.
 */
final class MarkedVersions {
  private static final String FILE_NAME = "marked.json";

  private record All(int schema, Map<String, Seen> students) {}

  /** The digests of the marks, of the files when those were entered, and of the newest files. */
  private record Seen(String marks, String marked, String newest) {}

  private MarkedVersions() {}

  /**
   * Returns a concern for each student whose files have changed, and whose marks have not since.
   */
  static List<Concern> update(Path folder, List<Line> lines) throws IOException {
    Map<String, Seen> seen =
        new TreeMap<>(
            Stored.read(folder.resolve(FILE_NAME), All.class).map(All::students).orElse(Map.of()));
    List<Concern> concerns = new ArrayList<>();
    for (Line line : lines) {
      String files = line.received().digest();
      String marks = Sha256.hex(Stored.json(line.decisions().marking()));
      Seen before = seen.getOrDefault(line.key(), new Seen(marks, files, files));
      // Marks that are new were entered for the files that the last run wrote.
      Seen now =
          new Seen(marks, before.marks().equals(marks) ? before.marked() : before.newest(), files);
      seen.put(line.key(), now);
      if (!line.decisions().marking().isEmpty()
          && !now.marked().isEmpty()
          && !now.marked().equals(files)) {
        concerns.add(Concern.about(line.key(), Concern.Kind.INCOMPLETE, "marking.outdated"));
      }
    }
    Stored.write(folder.resolve(FILE_NAME), new All(1, seen));
    return concerns;
  }
}
