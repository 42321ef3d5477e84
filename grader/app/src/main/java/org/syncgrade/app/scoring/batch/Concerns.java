package org.syncgrade.app.scoring.batch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.course.rubric.LatePolicy;
import org.syncgrade.app.intake.HandIn;
import org.syncgrade.app.intake.Sender;
import org.syncgrade.app.intake.Timing;
import org.syncgrade.app.intake.roster.Student;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.scoring.gradebook.Candidate;
import org.syncgrade.app.scoring.gradebook.Concern;
import org.syncgrade.app.scoring.gradebook.Grade;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.verdict.Verdict;

/** Finds what needs a person. */
final class Concerns {
  private static final int NAMED_TWINS = 5;

  /** The notes on a whole program which mean that its clean search proves little. */
  private static final Set<String> HOLLOW_PASS = Set.of("program.note.alone", "program.note.long");

  private Concerns() {}

  /** Returns those that one result raises. */
  static List<Concern> about(Candidate candidate, HandIn handIn, StudentResult result) {
    List<String> key = List.of(candidate.key());
    if (candidate.sender() == null) {
      return List.of(new Concern(Concern.Kind.NO_HAND_IN, key, Message.of("grades.no-hand-in")));
    }
    Set<Concern> concerns = new LinkedHashSet<>();
    handIn.refusal().ifPresent(why -> concerns.add(new Concern(Concern.Kind.REFUSED, key, why)));
    for (AssignmentResult assignment : result.assignments()) {
      assignment.hints().stream()
          .filter(hint -> HOLLOW_PASS.contains(hint.key()))
          .forEach(hint -> concerns.add(new Concern(Concern.Kind.INCOMPLETE, key, hint)));
      Message why = assignment.message();
      if (why != null && assignment.status() == Status.REFUSED) {
        concerns.add(new Concern(Concern.Kind.REFUSED, key, why));
      } else if (why != null && assignment.status() == Status.NEEDS_REVIEW) {
        Message cause =
            assignment.criteria().stream()
                .filter(it -> it.scored() && it.verdict() == Verdict.INCONCLUSIVE)
                .flatMap(it -> Stream.ofNullable(it.message()))
                .findFirst()
                .orElse(why);
        concerns.add(new Concern(Concern.Kind.NEEDS_REVIEW, key, cause));
      }
    }
    boolean unread = result.notes().contains(Message.of(StudentResult.UNREAD));
    Stream<Message> notes = result.notes().stream();
    if (handIn.refusal().isEmpty()
        && !unread
        && result.assignments().stream().allMatch(it -> it.status() == Status.MISSING)) {
      notes =
          Stream.concat(
              Stream.of(
                  Message.of(handIn.sources().isEmpty() ? "grades.no-source" : "grades.no-answer")),
              notes);
    }
    notes
        .filter(note -> !handIn.refusal().equals(Optional.of(note)))
        .forEach(
            note ->
                concerns.add(
                    new Concern(
                        unread ? Concern.Kind.NEEDS_REVIEW : Concern.Kind.INCOMPLETE, key, note)));
    return List.copyOf(concerns);
  }

  /** Returns those of a whole class. A review that an override has settled is none. */
  static List<Concern> about(Run run, List<Grade> grades, LatePolicy late) {
    List<Concern> concerns = new ArrayList<>();
    for (int i = 0; i < grades.size(); i++) {
      Grade grade = grades.get(i);
      Line line = run.lines().get(i);
      line.concerns().stream()
          .filter(it -> it.kind() != Concern.Kind.NEEDS_REVIEW || !grade.decided())
          .forEach(concerns::add);
      Sender sender = line.candidate().sender();
      if (run.hasRoster() && sender != null && line.candidate().student() == null) {
        concerns.add(
            new Concern(
                Concern.Kind.UNMATCHED,
                List.of(line.key()),
                Message.of("grades.unmatched", sender.entry())));
      }
      concerns.addAll(otherNumber(line.candidate()));
      line.adjustments().stream()
          .filter(it -> !it.assignment().isEmpty() && grade.mark(it.assignment()).isEmpty())
          .forEach(
              it ->
                  concerns.add(
                      new Concern(
                          Concern.Kind.OTHER,
                          List.of(line.key()),
                          Message.of("grades.override-unused", it.assignment()))));
    }
    concerns.addAll(identical(run.lines()));
    run.ignored().forEach(name -> concerns.add(Concern.general("grades.ignored", name)));
    if (Grade.coverDifferentWork(grades)) {
      concerns.add(Concern.general("grades.uneven"));
    }
    List<Timing> timings = run.lines().stream().map(line -> line.candidate().timing()).toList();
    if (timings.stream().noneMatch(timing -> timing.time().isPresent() || timing.markedLate())) {
      late.deadline().ifPresent(unused -> concerns.add(Concern.general("grades.no-times")));
    } else if (late.deadline().isEmpty()
        && late.penalty().amount() > 0
        && timings.stream().noneMatch(Timing::markedLate)) {
      concerns.add(Concern.general("grades.no-deadline"));
    }
    return concerns;
  }

  /** A hand-in that was placed by its name, although it bears another student number. */
  private static List<Concern> otherNumber(Candidate candidate) {
    Sender sender = candidate.sender();
    Student student = candidate.student();
    if (sender == null
        || student == null
        || sender.platformNumber()
        || !sender.key().matches("\\d+")
        || !student.id().matches("\\d+")) {
      return List.of();
    }
    String number = sender.key().replaceFirst("^0+", "");
    return Stream.concat(Stream.of(student.id()), student.aliases().stream())
            .anyMatch(id -> id.replaceFirst("^0+", "").equals(number))
        ? List.of()
        : List.of(
            new Concern(
                Concern.Kind.INCOMPLETE,
                List.of(candidate.key()),
                Message.of("grades.by-name", sender.entry())));
  }

  /** The members of a group share one entry, and are no copies of each other. */
  private static List<Concern> identical(List<Line> lines) {
    Map<String, List<Line>> byWork =
        lines.stream()
            .filter(line -> !line.work().isEmpty())
            .collect(Collectors.groupingBy(Line::work, LinkedHashMap::new, Collectors.toList()));
    return byWork.values().stream()
        .filter(
            same ->
                same.stream()
                        .flatMap(line -> Stream.ofNullable(line.candidate().sender()))
                        .map(Sender::entry)
                        .distinct()
                        .count()
                    > 1)
        .map(same -> same.stream().map(Line::key).toList())
        .map(
            keys ->
                new Concern(
                    Concern.Kind.IDENTICAL,
                    keys,
                    Message.of("grades.identical", keys.size(), firstFew(keys))))
        .toList();
  }

  private static String firstFew(List<String> keys) {
    return keys.size() <= NAMED_TWINS
        ? String.join(", ", keys)
        : String.join(", ", keys.subList(0, NAMED_TWINS)) + ", ...";
  }
}
