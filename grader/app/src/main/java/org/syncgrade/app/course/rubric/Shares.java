package org.syncgrade.app.course.rubric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Divides points in proportion to weights, so that the shares add up to the total exactly. */
final class Shares {
  private static final long POINT = 100;

  /** Below this, a whole point is too coarse a share. */
  private static final long ROUNDS_TO_WHOLE_POINTS = 50 * POINT;

  private Shares() {}

  /** Divides a total among weights that are not all 0. All are in hundredths. */
  static long[] of(long total, long[] weights) {
    long sum = Arrays.stream(weights).sum();
    // Weights that are the points, or half or twice them, were chosen to come out as they do.
    boolean exact =
        (sum % total == 0 || total % sum == 0)
            && Arrays.stream(weights).allMatch(weight -> total * weight % sum == 0);
    boolean eachGetsAPoint =
        Arrays.stream(weights).allMatch(weight -> weight == 0 || total * weight / sum >= POINT);
    boolean whole =
        !exact && eachGetsAPoint && total % POINT == 0 && total >= ROUNDS_TO_WHOLE_POINTS;
    long unit = whole ? POINT : 1;
    return Arrays.stream(byLargestRemainder(total / unit, weights, sum))
        .map(n -> n * unit)
        .toArray();
  }

  private static long[] byLargestRemainder(long units, long[] weights, long sum) {
    long[] shares = Arrays.stream(weights).map(weight -> units * weight / sum).toArray();
    IntStream.range(0, weights.length)
        .boxed()
        .sorted(Comparator.comparingLong(i -> -(units * weights[i] % sum)))
        .limit(units - Arrays.stream(shares).sum())
        .forEach(i -> shares[i]++);
    return shares;
  }
}
