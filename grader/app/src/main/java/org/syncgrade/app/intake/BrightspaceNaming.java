package org.syncgrade.app.intake;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.syncgrade.app.intake.tree.Node;

/** Brightspace: {@code user-assignment - Name - date}, as a folder or a prefix. */
final class BrightspaceNaming implements Naming {
  private static final Pattern ENTRY =
      Pattern.compile("(\\d+)-\\d+ - (.+?) - ((?:(?! - ).)*\\d{4}(?:(?! - ).)*)(?: - (.+))?");

  /** The colon is missing or replaced, since a file name cannot hold one. */
  private static final Pattern TIME =
      Pattern.compile("(?i)(.*\\D)(\\d{1,2})[:_.]?(\\d\\d)\\h*([ap]\\.?m\\.?)?");

  private static final Pattern NUMBER = Pattern.compile("\\d+");

  @Override
  public List<Download.Entry> claim(Node node) {
    Matcher entry = ENTRY.matcher(node.name());
    if (!entry.matches()) {
      return List.of();
    }
    Sender sender =
        Sender.of(Naming.stem(node), entry.group(1), entry.group(2))
            .numberedByPlatform()
            .at(timing(entry.group(3)));
    return Naming.claimed(sender, node, entry.group(4));
  }

  /** Reads English dates, and those that begin with the year. 3/4/2026 stays unknown. */
  private static Timing timing(String text) {
    Matcher parts = TIME.matcher(text.strip());
    if (!parts.matches()) {
      return Timing.UNKNOWN;
    }
    String day = parts.group(1).toUpperCase(Locale.ROOT);
    String half = Objects.requireNonNullElse(parts.group(4), "").toUpperCase(Locale.ROOT);
    int hour = Integer.parseInt(parts.group(2));
    if (half.startsWith("P") || day.contains("下午")) {
      hour = hour % 12 + 12;
    } else if (half.startsWith("A") || day.contains("上午")) {
      hour %= 12;
    }
    try {
      LocalTime time = LocalTime.of(hour, Integer.parseInt(parts.group(3)));
      return date(day).map(date -> Timing.local(date.atTime(time))).orElse(Timing.UNKNOWN);
    } catch (DateTimeException | NumberFormatException notADate) {
      return Timing.UNKNOWN;
    }
  }

  private static Optional<LocalDate> date(String text) {
    List<Integer> numbers =
        NUMBER.matcher(text).results().map(n -> Integer.valueOf(n.group())).toList();
    if (numbers.size() == 3 && numbers.get(0) > 31) {
      return Optional.of(LocalDate.of(numbers.get(0), numbers.get(1), numbers.get(2)));
    }
    return Stream.of(Month.values())
        .filter(month -> numbers.size() == 2 && text.contains(month.name().substring(0, 3)))
        .findFirst()
        .map(month -> LocalDate.of(numbers.get(1), month, numbers.get(0)));
  }
}
