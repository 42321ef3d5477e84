package org.syncgrade.app.course.rubric;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a rubric says about late work.
 *
 * @param zone that of the deadline, and of the times in a download that name none
 * @param penalty what each period that has begun costs
 * @param period empty if the penalty is charged once
 * @param limit the most that lateness can cost
 * @param grace how late work may be at no cost
 */
public record LatePolicy(
    Optional<Moments.Due> deadline,
    Optional<ZoneId> zone,
    PassMark penalty,
    Optional<Duration> period,
    PassMark limit,
    Duration grace) {
  private static final List<String> KEYS =
      List.of("deadline", "time-zone", "penalty", "per", "at-most", "grace");

  /** Reads the rubric's own section, laid over the built-in one. */
  static LatePolicy read(Setting builtIn, Setting own) {
    Map<String, Setting> keys = builtIn.entries(KEYS);
    keys.putAll(own.entries(KEYS));
    Function<String, Setting> at = key -> Objects.requireNonNull(keys.get(key));
    Optional<Moments.Due> deadline =
        given(at.apply("deadline")).map(it -> parse(it, Moments::due, "late.expected-date"));
    return new LatePolicy(
        deadline,
        given(at.apply("time-zone"))
            .map(it -> parse(it, LatePolicy::zoneOf, "late.expected-zone"))
            .or(() -> deadline.map(Moments.Due::offset)),
        parse(at.apply("penalty"), PassMark::parse, "late.expected-amount"),
        Moments.length("1 " + at.apply("per").oneOf(List.of("day", "hour", "once"))),
        parse(at.apply("at-most"), PassMark::parse, "late.expected-amount"),
        parse(
            at.apply("grace"),
            text -> Moments.length(text.equals("0") ? "0m" : text),
            "late.expected-length"));
  }

  /** Returns the points that late work loses, out of {@code maxScore}. */
  public double cost(ZonedDateTime due, ZonedDateTime handedIn, double maxScore) {
    // A day is a day of the calendar, which has 23 or 25 hours when the clocks change.
    Duration late =
        period.filter(each -> each.toDays() > 0).isPresent()
            ? Moments.onTheClock(due, handedIn)
            : Duration.between(due, handedIn);
    return cost(period.map(each -> late.minusNanos(1).dividedBy(each) + 1).orElse(1L), maxScore);
  }

  /** Returns the points that this many periods cost. */
  public double cost(long periods, double maxScore) {
    return Math.min(periods * penalty.points(maxScore), limit.points(maxScore));
  }

  private static Optional<Setting> given(Setting setting) {
    return setting.items().isEmpty() || setting.text().equals("none")
        ? Optional.empty()
        : Optional.of(setting);
  }

  private static <T> T parse(
      Setting setting, Function<String, Optional<T>> parser, String mistake) {
    return parser.apply(setting.text()).orElseThrow(() -> setting.mistake(mistake, setting.text()));
  }

  private static Optional<ZoneId> zoneOf(String text) {
    try {
      return Optional.of(ZoneId.of(text));
    } catch (DateTimeException unknown) {
      return Optional.empty();
    }
  }
}
