package org.syncgrade.app.result;

import java.math.BigDecimal;

/** Points are counted in hundredths. */
public final class Points {
  private Points() {}

  /** Removes the residue that adding fractions leaves. */
  public static double round(double points) {
    return Math.round(points * 100) / 100.0;
  }

  /** Writes points without trailing zeros, whatever the locale: {@code 80} or {@code 7.5}. */
  public static String text(double points) {
    return BigDecimal.valueOf(round(points)).stripTrailingZeros().toPlainString();
  }
}
