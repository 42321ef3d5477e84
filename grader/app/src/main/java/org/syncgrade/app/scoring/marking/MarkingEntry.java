package org.syncgrade.app.scoring.marking;

import org.jspecify.annotations.Nullable;
import org.syncgrade.app.scoring.gradebook.Amount;

/**
 * What a marker entered in one row of the marking sheet.
 *
 * @param assignment empty for a comment on the whole hand-in
 * @param criterion empty for a comment alone
 * @param points null until they are given
 */
public record MarkingEntry(
    String assignment, String criterion, @Nullable Amount points, String comment) {
  /** Whether it is for this criterion. */
  public boolean isFor(String otherAssignment, String otherCriterion) {
    return assignment.equals(otherAssignment) && criterion.equals(otherCriterion);
  }
}
