package org.syncgrade.app.scoring.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
import org.syncgrade.app.scoring.gradebook.Concern;
import org.syncgrade.app.scoring.gradebook.Grade;
import org.syncgrade.app.scoring.gradebook.Lateness;
import org.syncgrade.app.scoring.gradebook.Mark;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.Message;

/** Turns the grader's results into grades. A single run and a merge both end here, and so agree. */
final class Publisher {
  private final Rubric rubric;
  private final OutputFolder out;
  private final Messages messages;
  private final Lateness lateness;

  Publisher(Rubric rubric, OutputFolder out, Messages messages) {
    this.rubric = rubric;
    this.out = out;
    this.messages = messages;
    this.lateness = new Lateness(rubric.late());
  }

  /** Writes one student's result with its final score. One that has no marks waits for the end. */
  void publish(Line line, StudentResult result) throws IOException {
    if (!line.marks().isEmpty()) {
      out.publish(settle(line, line.marks()).onto(result), messages);
    }
  }

  /** Returns a result in which none of these assignments could be judged. */
  StudentResult unanswered(
      String key, List<Message> notes, List<String> ids, Status status, Message why) {
    List<AssignmentResult> results =
        ids.stream()
            .map(
                id ->
                    AssignmentResult.unjudged(
                        id, status, rubric.termsFor(rubric.syllabus().byId(id)).points(), why))
            .toList();
    return StudentResult.of(key, rubric.hash(), notes, results);
  }

  /** Settles what depends on the whole class, and records the run. */
  ClassOutcome finish(Run run) throws IOException {
    Map<String, Long> answered =
        run.lines().stream()
            .flatMap(line -> line.marks().stream())
            .collect(Collectors.groupingBy(Mark::assignment, Collectors.counting()));
    List<String> ids =
        run.assigned().isEmpty()
            ? rubric.syllabus().ids().stream().filter(answered::containsKey).toList()
            : run.assigned();
    long most = answered.values().stream().max(Long::compare).orElse(0L);
    List<String> usual =
        ids.stream().filter(id -> 2 * answered.getOrDefault(id, 0L) > most).toList();
    List<Grade> grades = new ArrayList<>();
    for (Line line : run.lines()) {
      grades.add(line.marks().isEmpty() ? publishEmpty(line, usual) : settle(line, line.marks()));
    }
    List<Concern> concerns = Concerns.about(run, grades, rubric.late());
    List<String> gone =
        out.setAsideAllBut(run.lines().stream().map(Line::key).collect(Collectors.toSet()));
    if (!gone.isEmpty()) {
      concerns.add(Concern.general("batch.set-aside", String.join(", ", gone)));
    }
    Stored.write(out.path().resolve(Run.FILE_NAME), run.under(rubric));
    return new ClassOutcome(out.path(), rubric.hash(), ids, grades, List.of()).with(concerns);
  }

  /** With nothing set, a student with no answer is graded on what the others mostly answered. */
  private Grade publishEmpty(Line line, List<String> usual) throws IOException {
    Optional<Concern> cause = line.concerns().stream().findFirst();
    Status status =
        switch (cause.map(Concern::kind).orElse(Concern.Kind.OTHER)) {
          case REFUSED -> Status.REFUSED;
          case NEEDS_REVIEW -> Status.NEEDS_REVIEW;
          default -> Status.MISSING;
        };
    StudentResult result =
        unanswered(
            line.key(),
            line.notes(),
            usual,
            status,
            cause.map(Concern::message).orElse(Message.of("grades.no-answer")));
    Grade grade = settle(line, result.assignments().stream().map(Mark::of).toList());
    out.publish(grade.onto(result), messages);
    return grade;
  }

  private Grade settle(Line line, List<Mark> marks) {
    return Grade.settle(line.candidate(), marks, line.unread(), line.adjustments(), lateness);
  }
}
