package org.syncgrade.app.scoring.batch;

import java.util.List;
import java.util.stream.Stream;
import org.syncgrade.app.intake.HandIn;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.scoring.gradebook.Adjustment;
import org.syncgrade.app.scoring.gradebook.Candidate;
import org.syncgrade.app.scoring.gradebook.Concern;
import org.syncgrade.app.scoring.gradebook.Mark;
import org.syncgrade.app.scoring.marking.MarkingEntry;
import org.syncgrade.engine.trace.Message;

/**
 * What a run keeps of one student: enough to settle their grade without their result file.
 *
 * @param position their place in the whole class
 * @param work the digest that identical hand-ins share; empty if the student wrote nothing
 * @param marks as the grader gave them
 * @param notes those of the grader's result
 * @param concerns what the result gives the instructor to look at
 * @param decisions what people decided about them
 */
record Line(
    int position,
    Candidate candidate,
    String work,
    List<Mark> marks,
    List<Message> notes,
    List<Concern> concerns,
    Received received,
    Decisions decisions) {

  /**
   * What the download held of one student.
   *
   * @param names its files and folders that make up the hand-in
   * @param superseded those of earlier attempts
   * @param digest of the files as handed in; empty if there are none
   * @param leftOut the files that could not be copied
   */
  record Received(
      List<String> names, List<String> superseded, String digest, List<String> leftOut) {
    static final Received NOTHING = new Received(List.of(), List.of(), "", List.of());
  }

  /**
   * The overrides and marks of one student.
   *
   * @param appeal whether their work has the thorough search
   */
  record Decisions(List<Adjustment> adjustments, List<MarkingEntry> marking, boolean appeal) {
    static final Decisions NONE = new Decisions(List.of(), List.of(), false);

    /** Adds later ones. A mark replaces the earlier mark of its criterion. */
    Decisions and(Decisions later) {
      return new Decisions(
          Stream.concat(
                  adjustments.stream(),
                  later.adjustments.stream().filter(it -> !adjustments.contains(it)))
              .toList(),
          Stream.concat(
                  marking.stream()
                      .filter(
                          it ->
                              later.marking.stream()
                                  .noneMatch(
                                      other -> other.isFor(it.assignment(), it.criterion()))),
                  later.marking.stream())
              .toList(),
          appeal || later.appeal);
    }
  }

  static Line of(
      int position,
      Candidate candidate,
      HandIn handIn,
      String work,
      StudentResult result,
      Received received,
      Decisions decisions) {
    return new Line(
        position,
        candidate,
        work,
        result.assignments().stream().map(Mark::of).toList(),
        result.notes(),
        Concerns.about(candidate, handIn, result),
        received,
        decisions);
  }

  String key() {
    return candidate.key();
  }

  /** Returns what the grader found, for a later run in which the rest may have changed. */
  Line with(int place, Candidate who, Received files, Decisions decided) {
    return new Line(place, who, work, marks, notes, concerns, files, decided);
  }
}
