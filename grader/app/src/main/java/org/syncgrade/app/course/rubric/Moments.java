package org.syncgrade.app.course.rubric;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

  private static final Pattern YEAR_LAST =
      Pattern.compile(
          "(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)(?:[ ,]+(\\d\\d?):(\\d\\d(?::\\d\\d)?) *([AaPp][Mm])?)?");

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

  /**
   * Returns each way of reading a date that a spreadsheet has rewritten, with the year first. There
   * is one for 3/26/2026 and for 6.3.2026, and there are two for 3/6/2026.
   */
  public static List<String> readings(String text) {
    Matcher parts = YEAR_LAST.matcher(text);
    if (!parts.matches()) {
      return List.of();
    }
    int first = number(parts, 1, 0);
    int second = number(parts, 3, 0);
    int last = number(parts, 4, 0);
    int year = last < 100 ? 2000 + last : last;
    List<List<Integer>> days = new ArrayList<>(List.of(List.of(year, second, first)));
    if (!parts.group(2).equals(".")) {
      days.add(List.of(year, first, second));
    }
    if (last < 100 && first >= 20) {
      days.add(List.of(2000 + first, second, last));
    }
    int hour = number(parts, 5, 0);
    int onTheDay =
        parts.group(7) == null
            ? hour
            : hour % 12 + (parts.group(7).equalsIgnoreCase("pm") ? 12 : 0);
    String time =
        parts.group(5) == null
            ? ""
            : String.format(Locale.ROOT, " %02d:%s", onTheDay, parts.group(6));
    return days.stream()
        .map(
            day ->
                String.format(
                    Locale.ROOT, "%d-%02d-%02d%s", day.get(0), day.get(1), day.get(2), time))
        .filter(reading -> due(reading).isPresent())
        .distinct()
        .toList();
  }

  /** Moves a time by a length as {@link #length} reads it. Days keep the time on the clock. */
  public static ZonedDateTime after(ZonedDateTime time, String length) {
    Duration by = length(length).orElse(Duration.ZERO);
    return length.matches("(?i).*(d|days?|天)") ? time.plusDays(by.toDays()) : time.plus(by);
  }

  /** Returns how far the clock on the wall has moved from one time to a later one. */
  public static Duration onTheClock(ZonedDateTime from, ZonedDateTime to) {
    Duration moved =
        Duration.between(
            from.toLocalDateTime(), to.withZoneSameInstant(from.getZone()).toLocalDateTime());
    return moved.compareTo(Duration.ofHours(12)) < 0 ? Duration.between(from, to) : moved;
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
