package org.syncgrade.app.intake.match;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.syncgrade.app.intake.Platform;
import org.syncgrade.app.intake.Sender;
import org.syncgrade.app.intake.roster.Student;
import org.syncgrade.engine.trace.Message;

/**
 * Says why a student who has no hand-in may have handed in all the same, and so must get no 0.
 *
 * @param served those who have a hand-in
 * @param leftOut those whose team handed in work that was not given to them
 */
record Absences(Directory directory, List<Work> work, Set<Student> served, Set<Student> leftOut) {
  record Work(Sender sender, Match match) {}

  Optional<Message> doubtAbout(Student student) {
    for (Work handIn : work) {
      if (handIn.match().candidates().contains(student)) {
        return Optional.of(Message.of("match.maybe", handIn.sender().label()));
      }
    }
    if (leftOut.contains(student)) {
      return Optional.of(Message.of("match.maybe-team", student.team()));
    }
    if (work.stream().anyMatch(handIn -> handIn.match().unknownGroup())) {
      return Optional.of(Message.of("match.maybe-partner"));
    }
    return student
        .account()
        .map(Student.Account::handedIn)
        .filter(time -> !time.isEmpty())
        .map(time -> Message.of("match.maybe-elsewhere", time))
        .or(() -> faultOfRoster(student))
        .or(() -> strayWork(student));
  }

  private Optional<Message> faultOfRoster(Student student) {
    List<Student> inTeams = served.stream().filter(it -> !it.team().isEmpty()).toList();
    if (student.team().isEmpty()) {
      // Merged cells, or a team written on its first row only, leave most teams with one member.
      List<Set<Student>> teams = inTeams.stream().map(directory::teamMates).distinct().toList();
      return 2 * teams.stream().filter(team -> team.size() == 1).count() > teams.size()
          ? Optional.of(Message.of("match.maybe-no-team"))
          : Optional.empty();
    }
    return inTeams.stream()
        .filter(other -> !Directory.teamOf(other).equals(Directory.teamOf(student)))
        .map(Student::team)
        .filter(team -> Names.ofTeam(team).equals(Names.ofTeam(student.team())))
        .sorted()
        .findFirst()
        .map(team -> Message.of("match.maybe-spelling", student.team(), team));
  }

  private Optional<Message> strayWork(Student student) {
    // Canvas's number shows that a stranger's work is not this student's.
    boolean numbered = student.numberOn(Platform.CANVAS).isPresent();
    return work.stream()
            .filter(handIn -> handIn.match().kind() == Match.Kind.UNMATCHED)
            .map(Work::sender)
            .allMatch(it -> numbered && it.platform() == Platform.CANVAS && it.name().isPresent())
        ? Optional.empty()
        : Optional.of(Message.of("match.maybe-stray"));
  }
}
