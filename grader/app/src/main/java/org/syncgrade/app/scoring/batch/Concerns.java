package org.syncgrade.app.scoring.batch;

import static java.util.Objects.requireNonNull;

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
import org.syncgrade.app.intake.match.Match;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.scoring.gradebook.Candidate;
import org.syncgrade.app.scoring.gradebook.Concern;
import org.syncgrade.app.scoring.gradebook.Grade;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.verdict.Verdict;

/** Finds what needs a person. */
final class Concerns {
  private static final int NAMED_TWINS = 5;

  /** The notes on a whole program which mean that its clean search proves little. */
  private static final Set<String> HOLLOW_PASS =
      Set.of("program.note.alone", "program.note.long", "program.note.crowded");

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
        concerns.add(new Concern(Concern.Kind.NEEDS_REVIEW, key, CompileCauses.ofReview(cause)));
      } else if (assignment.status() == Status.COMPILE_ERROR) {
        CompileCauses.of(assignment)
            .forEach(cause -> concerns.add(new Concern(Concern.Kind.COMPILE_ERROR, key, cause)));
      }
    }
    boolean unread = result.notes().contains(Message.of(StudentResult.UNREAD));
    Stream<Message> notes = result.notes().stream();
    if (handIn.refusal().isEmpty() && !unread && holdsNoAnswer(result)) {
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

  /** A written answer is graded with no criteria, and says nothing about the code. */
  private static boolean holdsNoAnswer(StudentResult result) {
    List<Status> ofCode =
        result.assignments().stream()
            .filter(it -> it.status() != Status.GRADED || !it.criteria().isEmpty())
            .map(AssignmentResult::status)
            .toList();
    return result.assignments().isEmpty() || Set.copyOf(ofCode).equals(Set.of(Status.MISSING));
  }

  /** Returns those of a whole class. */
  static List<Concern> about(Run run, List<Grade> grades, LatePolicy late) {
    List<Concern> concerns = new ArrayList<>();
    for (Line line : run.lines()) {
      concerns.addAll(aboutMatch(line.candidate()));
      if (!line.received().leftOut().isEmpty()) {
        concerns.add(
            Concern.about(
                line.key(),
                Concern.Kind.INCOMPLETE,
                "batch.not-copied",
                firstFew(line.received().leftOut())));
      }
      line.candidate()
          .unreadTime()
          .filter(time -> late.deadline().isPresent())
          .ifPresent(
              time ->
                  concerns.add(
                      Concern.about(
                          line.key(), Concern.Kind.INCOMPLETE, "grades.unread-time", time)));
    }
    run.notes().forEach(note -> concerns.add(new Concern(Concern.Kind.OTHER, List.of(), note)));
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

  private static List<Concern> aboutMatch(Candidate candidate) {
    Match match = candidate.match();
    List<Message> sentences = new ArrayList<>();
    if (match.kind() == Match.Kind.UNMATCHED) {
      String label = requireNonNull(candidate.sender()).label();
      Message why = match.reasons().isEmpty() ? Message.of("match.nobody") : match.reasons().get(0);
      sentences.add(Message.of("grades.unmatched", label));
      sentences.add(why);
      if (!match.candidates().isEmpty()) {
        sentences.add(Message.of("match.likeliest", match.likeliest()));
      }
    } else if (match.kind() == Match.Kind.NO_HAND_IN) {
      sentences.addAll(match.reasons());
    } else if (match.unknownGroup()) {
      sentences.add(
          Message.of("match.group", requireNonNull(candidate.sender()).name().orElse("")));
    }
    return sentences.isEmpty()
        ? List.of()
        : List.of(
            new Concern(
                Concern.Kind.UNMATCHED, List.of(candidate.key()), Messages.joined(sentences)));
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
