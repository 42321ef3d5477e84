package org.syncgrade.app.scoring.gradebook;

import java.util.Optional;
import java.util.regex.Pattern;
import org.syncgrade.app.intake.table.Row;
import org.syncgrade.app.result.Points;

/**
 * Points as a person enters them.
 *
 * @param percent whether the value is a share of the maximum
 */
public record Amount(double value, boolean percent) {
  private static final Pattern PASS = Pattern.compile("(?i)pass(ed)?|yes|y|ok|true|✓|✔|√|是|通过|合格");
  private static final Pattern FAIL = Pattern.compile("(?i)fail(ed)?|no|n|false|✗|✘|否|不通过|未通过|不合格");

  /** Reads {@code 7.5}, {@code 7,5}, {@code 7.5分} or {@code 75%}. */
  public static Optional<Amount> parse(String text) {
    String plain = text.replaceFirst("(?i)\\h*(?:分|pts?|points?)$", "");
    return Row.number(plain.replaceFirst("\\h*%$", ""))
        .map(value -> new Amount(value, plain.endsWith("%")));
  }

  /** Reads the same for a criterion, where {@code pass} is all and {@code fail} is nothing. */
  public static Optional<Amount> parseVerdict(String text) {
    if (PASS.matcher(text).matches() || FAIL.matcher(text).matches()) {
      return Optional.of(new Amount(PASS.matcher(text).matches() ? 100 : 0, true));
    }
    return parse(text);
  }

  /** Returns the points out of this maximum. */
  public double of(double maximum) {
    return Points.round(percent ? maximum * value / 100 : value);
  }

  /** Whether it is full marks. Of a maximum of 0, only {@code pass} is. */
  public boolean isAllOf(double maximum) {
    return percent ? value >= 100 : value >= maximum && value > 0;
  }

  String text() {
    return Points.text(value) + (percent ? "%" : "");
  }
}
