package org.syncgrade.app.intake.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.syncgrade.app.intake.CourseWords;
import org.syncgrade.app.intake.roster.Roster;
import org.syncgrade.app.intake.roster.Student;

/** All who are known to be in a class: the roster, and what the gradebook adds to it. */
public final class ClassList {
  private final List<Student> students = new ArrayList<>();
  private final int onRoster;
  private final Roster.Teams teams;
  private final Directory directory;
  private final Gatherer gatherer;

  /** Joins the lists. A gradebook's row is a roster's student by the same rule as a hand-in is. */
  public ClassList(Optional<Roster> roster, Optional<Roster> gradebook) {
    roster.ifPresent(its -> students.addAll(its.students()));
    onRoster = students.size();
    if (gradebook.isPresent()) {
      ClassList rows = new ClassList(gradebook, Optional.empty());
      Map<Student, List<Integer>> claims = new HashMap<>();
      for (int i = 0; i < onRoster; i++) {
        int position = i;
        rows.find(students.get(i))
            .ifPresent(
                row -> claims.computeIfAbsent(row, unused -> new ArrayList<>()).add(position));
      }
      for (Student row : gradebook.get().students()) {
        List<Integer> claimed = claims.getOrDefault(row, List.of());
        if (claimed.size() == 1) {
          students.set(claimed.get(0), students.get(claimed.get(0)).with(row));
        } else {
          students.add(row);
        }
      }
    }
    boolean platformGroups =
        gradebook.stream()
            .flatMap(its -> its.students().stream())
            .anyMatch(row -> !row.team().isEmpty());
    teams =
        platformGroups
            ? Roster.Teams.BY_NAME_ONLY
            : roster.map(Roster::teams).orElse(Roster.Teams.BY_NAME_ONLY);
    directory = new Directory(students);
    gatherer = new Gatherer(directory, new CourseWords(Set.of()), List.of());
  }

  /** Finds the student of this list who is a student of another. */
  public Optional<Student> find(Student other) {
    return gatherer.on(other).decide(teams).students().stream().findFirst();
  }

  /** Returns the roster's students, then those who are only in the gradebook. */
  List<Student> students() {
    return students;
  }

  List<Student> onRoster() {
    return students.subList(0, onRoster);
  }

  Roster.Teams teams() {
    return teams;
  }

  Directory directory() {
    return directory;
  }
}
