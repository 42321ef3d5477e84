package org.syncgrade.app.course.custom;

import java.util.List;
import java.util.Optional;

/** What a rubric adds to the installed assignments, in the form that workers are given. */
public record Custom(List<OwnAssignment> own, List<ProgramAssignment> programs) {
  /** Nothing is added. */
  public static final Custom NONE = new Custom(List.of(), List.of());

  /** Finds the assignment from a folder that has this id. */
  public Optional<OwnAssignment> own(String id) {
    return own.stream().filter(it -> it.id().equals(id)).findFirst();
  }

  /** Finds the whole-program assignment that has this id. */
  public Optional<ProgramAssignment> program(String id) {
    return programs.stream().filter(it -> it.id().equals(id)).findFirst();
  }

  /** Tells whether either kind has this id. It then takes the place of an installed one. */
  public boolean has(String id) {
    return own(id).isPresent() || program(id).isPresent();
  }
}
