package org.syncgrade.app.intake.encoding;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a date and time as a platform prints it for people, in the user's language. */
public final class WrittenDates {
  /** A file name cannot hold a colon, so it may be missing or replaced. */
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(.*\\D)(\\d{1,2})[:_.h]?(\\d\\d)(?::(\\d\\d))?\\h*([ap]\\.?\\h?m\\.?|uhr|[上下]午)?");

  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern WORD = Pattern.compile("\\p{L}+");

  /** No word of one of these is another month in a second. */
  private static final String LANGUAGES =
      "en de fr es pt it nl sv da nb fi pl cs ca tr ru uk el hu ro id";

  private WrittenDates() {}

  /** Returns the time, if the month is a word or the year comes first. 3/4/2026 stays unknown. */
  public static Optional<LocalDateTime> read(String text) {
    Matcher parts = TIME.matcher(text.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    String day = parts.group(1).toLowerCase(Locale.ROOT);
    String half = Objects.toString(parts.group(5), "").toLowerCase(Locale.ROOT);
    int hour = Integer.parseInt(parts.group(2));
    if (half.startsWith("p") || text.matches(".*(下午|晚上|午後|오후).*")) {
      hour = hour % 12 + 12;
    } else if (half.startsWith("a") || text.matches(".*(上午|凌晨|午前|오전).*")) {
      hour %= 12;
    }
    try {
      LocalTime time =
          LocalTime.of(
              hour,
              Integer.parseInt(parts.group(3)),
              Integer.parseInt(Objects.toString(parts.group(4), "0")));
      return date(day).map(date -> date.atTime(time));
    } catch (DateTimeException | NumberFormatException notADate) {
      return Optional.empty();
    }
  }

  private static Optional<LocalDate> date(String text) {
    List<Integer> numbers =
        NUMBER.matcher(text).results().map(n -> Integer.valueOf(n.group())).toList();
    if (numbers.size() == 3 && numbers.get(0) > 31) {
      return Optional.of(LocalDate.of(numbers.get(0), numbers.get(1), numbers.get(2)));
    }
    if (numbers.size() != 2 || Collections.max(numbers) < 1000) {
      return Optional.empty();
    }
    List<String> words = WORD.matcher(text).results().map(MatchResult::group).toList();
    // Whole names come first, since the Spanish "mar" is a Tuesday.
    return month(words, TextStyle.FULL)
        .or(() -> month(words, TextStyle.SHORT))
        .map(month -> LocalDate.of(Collections.max(numbers), month, Collections.min(numbers)));
  }

  /** A weekday stands before the month, so the last word that fits is taken. */
  private static Optional<Month> month(List<String> words, TextStyle style) {
    return Stream.of(LANGUAGES.split(" "))
        .map(Locale::forLanguageTag)
        .flatMap(
            locale ->
                words.stream()
                    .flatMap(
                        word ->
                            Stream.of(Month.values())
                                .filter(
                                    month ->
                                        names(month, style, locale)
                                            .anyMatch(word::equalsIgnoreCase)))
                    .reduce((first, second) -> second)
                    .filter(month -> style == TextStyle.FULL || !mayBeWeekday(words, month, locale))
                    .stream())
        .findFirst();
  }

  private static boolean mayBeWeekday(List<String> words, Month month, Locale locale) {
    return words.size() > 1
        && names(month, TextStyle.SHORT, locale).anyMatch(words.get(0)::equalsIgnoreCase);
  }

  private static Stream<String> names(Month month, TextStyle style, Locale locale) {
    return Stream.of(style, style.asStandalone())
        .map(form -> month.getDisplayName(form, locale).replaceAll("^d(e |’)|\\.$", ""));
  }
}
