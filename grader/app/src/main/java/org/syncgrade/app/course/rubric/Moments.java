package org.syncgrade.app.course.rubric;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates and lengths of time as instructors write them. */
public final class Moments {
  private static final Pattern DATE_TIME =
      Pattern.compile(
          "(\\d{4})[-/.年](\\d\\d?)[-/.月](\\d\\d?)日?(?:[ T]*(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:\\.\\d+)?)?)? *(Z|[-+]\\d\\d:?\\d\\d)?");
  private static final Pattern LENGTH =
      Pattern.compile("(?i)\\+?(\\d{1,5}) *(d|days?|天|h|hours?|小时|m|min|minutes?|分钟)");

  private Moments() {}

  /**
   * The last second that is on time.
   *
   * @param offset null for the course's own time zone
   */
  public record Due(LocalDateTime time, @Nullable ZoneOffset offset) {}

  /**
   * Reads a date that begins with its year. It lasts to the end of the minute, or day, that it
   * names.
   */
  public static Optional<Due> due(String text) {
    Matcher parts = DATE_TIME.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    try {
      LocalDate day = LocalDate.of(number(parts, 1, 0), number(parts, 2, 0), number(parts, 3, 0));
      LocalDateTime time =
          day.atTime(number(parts, 4, 23), number(parts, 5, 59), number(parts, 6, 59));
      return Optional.of(
          new Due(time, parts.group(7) == null ? null : ZoneOffset.of(parts.group(7))));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  /** Reads a length such as {@code 2 days}, {@code 36h} or {@code 15 minutes}. */
  public static Optional<Duration> length(String text) {
    Matcher parts = LENGTH.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int count = number(parts, 1, 0);
    return Optional.of(
        switch (Character.toLowerCase(parts.group(2).charAt(0))) {
          case 'd', '天' -> Duration.ofDays(count);
          case 'h', '小' -> Duration.ofHours(count);
          default -> Duration.ofMinutes(count);
        });
  }

  private static int number(Matcher parts, int group, int otherwise) {
    return parts.group(group) == null ? otherwise : Integer.parseInt(parts.group(group));
  }
}
