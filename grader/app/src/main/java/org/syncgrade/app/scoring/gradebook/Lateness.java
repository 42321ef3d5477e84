package org.syncgrade.app.scoring.gradebook;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.syncgrade.app.course.rubric.LatePolicy;
import org.syncgrade.app.course.rubric.Moments;
import org.syncgrade.app.intake.Timing;
import org.syncgrade.app.text.UsageException;

/** Works out how late a hand-in is. It goes by the download, and never by this machine's clock. */
public final class Lateness {
  private final LatePolicy policy;

  /**
   * What lateness costs one student.
   *
   * @param late empty where the platform says that the work was late, but not by how much
   */
  record Charge(double points, Optional<Duration> late) {}

  /** Applies this policy. */
  public Lateness(LatePolicy policy) {
    this.policy = policy;
  }

  /**
   * Checks that times like these can be compared with the deadline.
   *
   * @throws UsageException if they have an offset, and the rubric has no time zone
   */
  public void requireZoneFor(Timing timing) {
    if (policy.deadline().isPresent() && policy.zone().isEmpty() && timing.offset().isPresent()) {
      throw new UsageException("late.no-zone");
    }
  }

  /** Returns the charge, or nothing if the work was on time. The last extension counts. */
  Optional<Charge> charge(Timing timing, List<Adjustment> adjustments, double maxScore) {
    String extension =
        adjustments.stream()
            .map(Adjustment::extension)
            .filter(text -> !text.isEmpty())
            .reduce("", (first, second) -> second);
    Optional<ZonedDateTime> due =
        Moments.due(extension)
            .or(policy::deadline)
            .map(this::inZone)
            .map(deadline -> Moments.after(deadline, extension));
    Optional<ZonedDateTime> handedIn =
        timing.instant(zone()).map(instant -> instant.atZone(zone()));
    if (extension.equals(Adjustment.WAIVED)) {
      return Optional.empty();
    }
    if (due.isPresent() && handedIn.isPresent()) {
      return Optional.of(Duration.between(due.get(), handedIn.get()))
          .filter(late -> late.compareTo(policy.grace()) > 0)
          .map(
              late ->
                  new Charge(
                      policy.cost(due.get(), handedIn.get(), maxScore),
                      Optional.of(Moments.onTheClock(due.get(), handedIn.get()))));
    }
    // With no time to go by, the student has the benefit of the doubt: one period, or none.
    return timing.markedLate() && extension.isEmpty()
        ? Optional.of(new Charge(policy.cost(1, maxScore), Optional.empty()))
        : Optional.empty();
  }

  private ZonedDateTime inZone(Moments.Due due) {
    return due.time()
        .atZone(Objects.requireNonNullElse(due.offset(), zone()))
        .withZoneSameInstant(zone());
  }

  private ZoneId zone() {
    return policy.zone().orElse(ZoneOffset.UTC);
  }
}
