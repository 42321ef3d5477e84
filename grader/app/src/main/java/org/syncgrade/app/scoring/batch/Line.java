package org.syncgrade.app.scoring.batch;

import java.util.List;
import org.syncgrade.app.intake.HandIn;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.scoring.gradebook.Adjustment;
import org.syncgrade.app.scoring.gradebook.Candidate;
import org.syncgrade.app.scoring.gradebook.Concern;
import org.syncgrade.app.scoring.gradebook.Mark;
import org.syncgrade.engine.trace.Message;

/**
 * What a run keeps of one student: enough to settle their grade without their result file.
 *
 * @param position their place in the whole class
 * @param work the digest that identical hand-ins share; empty if the student wrote nothing
 * @param marks as the grader gave them
 * @param notes those of the grader's result
 * @param concerns what the result gives the instructor to look at
 */
record Line(
    int position,
    Candidate candidate,
    String work,
    List<Mark> marks,
    List<Message> notes,
    List<Concern> concerns,
    List<Adjustment> adjustments) {

  static Line of(
      int position,
      Candidate candidate,
      HandIn handIn,
      String work,
      StudentResult result,
      List<Adjustment> adjustments) {
    return new Line(
        position,
        candidate,
        work,
        result.assignments().stream().map(Mark::of).toList(),
        result.notes(),
        Concerns.about(candidate, handIn, result),
        adjustments);
  }

  String key() {
    return candidate.key();
  }

  boolean unread() {
    return notes.contains(Message.of(StudentResult.UNREAD));
  }

  Line with(List<Adjustment> others) {
    return new Line(position, candidate, work, marks, notes, concerns, others);
  }

  /** Takes lateness and overrides back out of a result file. */
  StudentResult asGraded(StudentResult published) {
    return StudentResult.of(
        key(),
        published.rubricHash(),
        notes,
        marks.isEmpty() ? List.of() : published.assignments());
  }
}
