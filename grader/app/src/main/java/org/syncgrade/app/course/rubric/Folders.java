package org.syncgrade.app.course.rubric;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.syncgrade.app.course.custom.OwnAssignment;

/** Where a rubric gets the assignments whose folders it names. */
@FunctionalInterface
public interface Folders {
  /** Has no folder, so a rubric that names one is a mistake. */
  Folders NONE = of(List.of());

  /** Returns the assignment in a folder, or nothing if there is no such folder. */
  Optional<OwnAssignment> open(String id, Path folder) throws IOException;

  /** Takes assignments that were built before, wherever their folders are. */
  static Folders of(List<OwnAssignment> built) {
    return (id, folder) -> built.stream().filter(own -> own.id().equals(id)).findFirst();
  }
}
