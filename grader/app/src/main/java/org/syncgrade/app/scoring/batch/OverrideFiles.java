package org.syncgrade.app.scoring.batch;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.scoring.gradebook.Adjustment;
import org.syncgrade.app.scoring.gradebook.Overrides;
import org.syncgrade.app.text.UsageException;

/** Finds the overrides that apply to an output folder. */
final class OverrideFiles {
  private static final String REMEMBERED = "overrides.link";

  private record Link(int schema, String uri) {}

  private OverrideFiles() {}

  /**
   * Reads the folder's own file, which is made if absent, and then {@code named}. That is
   * remembered, so that a regrade without the option does not quietly undo it.
   */
  static List<Adjustment> read(
      OutputFolder out, Optional<Path> named, List<String> keys, List<String> assigned)
      throws IOException {
    List<String> ids = assigned.isEmpty() ? Assignments.ids() : assigned;
    Path own = out.path().resolve(Overrides.FILE_NAME);
    if (!Files.exists(own)) {
      AtomicFile.write(own, Overrides.TEMPLATE);
    }
    Path link = out.path().resolve(REMEMBERED);
    Optional<Path> other =
        named.isPresent()
            ? named
            : Stored.read(link, Link.class).map(it -> Path.of(URI.create(it.uri())));
    if (named.isEmpty() && other.isPresent() && !Files.exists(other.get())) {
      throw new UsageException("overrides.gone", other.get(), link);
    }
    List<Adjustment> adjustments = new ArrayList<>(Overrides.read(own, keys, ids));
    if (other.isPresent() && !(Files.exists(other.get()) && Files.isSameFile(other.get(), own))) {
      adjustments.addAll(Overrides.read(other.get(), keys, ids));
      Stored.write(link, new Link(1, other.get().toUri().toString()));
    }
    return adjustments;
  }

  static List<Adjustment> of(String key, List<Adjustment> all) {
    return all.stream().filter(adjustment -> adjustment.student().equals(key)).toList();
  }
}
