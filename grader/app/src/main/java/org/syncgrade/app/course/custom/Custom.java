package org.syncgrade.app.course.custom;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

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

  /** Returns the data files of its programs, by their paths from the rubric. */
  public Map<String, byte[]> dataFiles() {
    Map<String, byte[]> all = new TreeMap<>();
    programs.forEach(
        program ->
            program
                .files()
                .items()
                .forEach(
                    it ->
                        all.put(program.files().folder() + it.path(), requireNonNull(it.bytes()))));
    return all;
  }
}
