package org.syncgrade.app.scoring.gradebook;

import org.jspecify.annotations.Nullable;
import org.syncgrade.app.intake.Download;
import org.syncgrade.app.intake.Sender;
import org.syncgrade.app.intake.Timing;
import org.syncgrade.app.intake.roster.Seat;
import org.syncgrade.app.intake.roster.Student;

/**
 * Who is being graded.
 *
 * @param key the name of their folder of results
 * @param name empty if neither the roster nor the download gives one
 * @param student their entry on the roster, if any
 * @param sender what the download says of them; null if they handed in nothing
 */
public record Candidate(
    String key, String name, @Nullable Student student, @Nullable Sender sender) {
  /** Returns the person in this seat. */
  public static Candidate of(Seat seat) {
    return new Candidate(
        seat.key(),
        seat.name(),
        seat.student().orElse(null),
        seat.work().map(Download.Entry::sender).orElse(null));
  }

  /** Returns when they handed in. */
  public Timing timing() {
    return sender == null ? Timing.UNKNOWN : sender.timing();
  }
}
