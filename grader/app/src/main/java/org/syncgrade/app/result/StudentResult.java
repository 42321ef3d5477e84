package org.syncgrade.app.result;

import java.util.List;
import java.util.Optional;
import org.syncgrade.engine.trace.Message;

/**
 * All that grading one hand-in found. It is in no language until it is written or shown.
 *
 * @param schema the version of the result file's format
 * @param version the release of syncgrade that graded it
 * @param rubricHash the SHA-256 of the rubric's text
 * @param notes remarks on the hand-in as a whole
 */
public record StudentResult(
    int schema,
    String version,
    String rubricHash,
    String student,
    double score,
    double maxScore,
    List<Message> notes,
    List<AssignmentResult> assignments) {

  /** The format that this release writes. */
  public static final int SCHEMA = 1;

  /** The key of the note which says that the grader failed before it knew what to grade. */
  public static final String UNREAD = "result.unread";

  /** Adds up the assignments. */
  public static StudentResult of(
      String student, String rubricHash, List<Message> notes, List<AssignmentResult> assignments) {
    return new StudentResult(
        SCHEMA,
        Version.current(),
        rubricHash,
        student,
        Points.round(assignments.stream().mapToDouble(AssignmentResult::score).sum()),
        Points.round(assignments.stream().mapToDouble(AssignmentResult::maxScore).sum()),
        List.copyOf(notes),
        List.copyOf(assignments));
  }

  /** Tells whether the grade is undecided, so that a person must look before it is used. */
  public boolean needsReview() {
    return notes.contains(Message.of(UNREAD))
        || assignments.stream().anyMatch(result -> result.status() == Status.NEEDS_REVIEW);
  }

  /** Finds the result of one assignment. */
  public Optional<AssignmentResult> assignment(String id) {
    return assignments.stream().filter(result -> result.id().equals(id)).findFirst();
  }
}
