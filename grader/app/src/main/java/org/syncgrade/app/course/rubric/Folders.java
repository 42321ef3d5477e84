package org.syncgrade.app.course.rubric;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.syncgrade.app.course.custom.Custom;
import org.syncgrade.app.course.custom.OwnAssignment;
import org.syncgrade.app.course.custom.ProgramAssignment;
import org.syncgrade.app.intake.DataCollector;
import org.syncgrade.judge.request.DataFiles;

/** Where a rubric gets the assignments whose folders it names. */
@FunctionalInterface
public interface Folders {
  /** Has no assignment's folder, so a rubric that names one is a mistake. */
  Folders NONE = (id, folder) -> Optional.empty();

  /** Returns the assignment in a folder, or nothing if there is no such folder. */
  Optional<OwnAssignment> open(String id, Path folder) throws IOException;

  /** Returns the data files of a program, by their paths in a folder, or nothing if it has none. */
  default Optional<DataFiles> files(String id, Path folder) throws IOException {
    return Files.isDirectory(folder)
        ? Optional.of(DataCollector.in(folder)).filter(found -> !found.items().isEmpty())
        : Optional.empty();
  }

  /** Takes assignments that were built before, for a rubric under which nothing more is run. */
  static Folders of(List<OwnAssignment> built) {
    return of(new Custom(built, List.of()));
  }

  /** Takes what was read before, wherever its folders are. */
  static Folders of(Custom known) {
    return new Folders() {
      @Override
      public Optional<OwnAssignment> open(String id, Path folder) {
        return known.own(id);
      }

      @Override
      public Optional<DataFiles> files(String id, Path folder) {
        return Optional.of(known.program(id).map(ProgramAssignment::files).orElse(DataFiles.NONE));
      }
    };
  }
}
