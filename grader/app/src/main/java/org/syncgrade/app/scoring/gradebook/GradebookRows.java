package org.syncgrade.app.scoring.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.syncgrade.app.intake.Sender;
import org.syncgrade.app.intake.match.ClassList;
import org.syncgrade.app.intake.match.Match;
import org.syncgrade.app.intake.match.RosterMatcher;
import org.syncgrade.app.intake.roster.Roster;
import org.syncgrade.app.intake.roster.Student;

/** Finds each student's row of a gradebook. Where two could have one row, neither gets it. */
final class GradebookRows {
  private GradebookRows() {}

  /** Returns the rows by key. Only a team's hand-in that no roster has divided has several. */
  static Map<String, List<Student>> of(Roster gradebook, List<Candidate> everybody) {
    ClassList rows = new ClassList(Optional.of(gradebook), Optional.empty());
    Map<Sender, List<Student>> bySender =
        RosterMatcher.owners(
            rows, everybody.stream().flatMap(it -> Stream.ofNullable(it.sender())).toList());
    Map<Student, List<Candidate>> claims = new LinkedHashMap<>();
    for (Candidate candidate : everybody) {
      List<Student> ofHandIn =
          candidate.sender() == null
              ? List.of()
              : bySender.getOrDefault(candidate.sender(), List.of());
      claimed(candidate, ofHandIn, rows)
          .forEach(row -> claims.computeIfAbsent(row, unused -> new ArrayList<>()).add(candidate));
    }
    Map<String, List<Student>> byKey = new HashMap<>();
    claims.forEach(
        (row, rivals) -> {
          List<Candidate> sure =
              rivals.size() == 1
                  ? rivals
                  : rivals.stream()
                      .filter(
                          it ->
                              it.student() != null
                                  && it.student().account().isPresent()
                                  && it.student().account().equals(row.account()))
                      .toList();
          if (sure.size() == 1) {
            byKey.computeIfAbsent(sure.get(0).key(), unused -> new ArrayList<>()).add(row);
          }
        });
    return byKey;
  }

  private static List<Student> claimed(
      Candidate candidate, List<Student> ofHandIn, ClassList rows) {
    Student student = candidate.student();
    if (student == null) {
      return candidate.match().isStray() ? List.of() : ofHandIn;
    }
    Optional<Student> row = rows.find(student);
    if (row.isEmpty()
        && ofHandIn.size() == 1
        && candidate.match().team().isEmpty()
        && student.account().isEmpty()) {
      if (candidate.match().kind() == Match.Kind.SETTLED) {
        return ofHandIn;
      }
      // The account that handed in tells namesakes apart, if all else agrees with it.
      row =
          rows.find(
                  new Student(
                      student.id(),
                      student.name(),
                      student.aliases(),
                      student.line(),
                      "",
                      ofHandIn.get(0).account()))
              .filter(found -> !student.name().isEmpty());
    }
    return row.stream().toList();
  }
}
