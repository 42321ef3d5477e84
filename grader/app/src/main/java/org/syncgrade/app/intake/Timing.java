package org.syncgrade.app.intake;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * What a download says about when work was handed in.
 *
 * @param time the time on the platform's clock
 * @param offset that clock's offset, which most platforms leave out
 * @param markedLate whether the platform calls the work late
 */
public record Timing(
    Optional<LocalDateTime> time, Optional<ZoneOffset> offset, boolean markedLate) {
  /** The download says nothing. */
  public static final Timing UNKNOWN = new Timing(Optional.empty(), Optional.empty(), false);

  /** Returns a time on the course's own clock. */
  public static Timing local(LocalDateTime time) {
    return new Timing(Optional.of(time), Optional.empty(), false);
  }

  /** Returns the moment of handing in, reading a time that has no offset in {@code courseZone}. */
  public Optional<Instant> instant(ZoneId courseZone) {
    return time.map(local -> local.atZone(offset.isPresent() ? offset.get() : courseZone))
        .map(Instant::from);
  }
}
