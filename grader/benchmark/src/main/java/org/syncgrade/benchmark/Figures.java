package org.syncgrade.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The arithmetic, and tables in Markdown. */
final class Figures {
  private Figures() {}

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** Returns the median of each column. */
  static double[] medians(List<double[]> rows) {
    return IntStream.range(0, rows.get(0).length)
        .mapToDouble(i -> median(rows.stream().map(row -> row[i]).toList()))
        .toArray();
  }

  static void heading(String title, String... columns) {
    System.out.printf("%n%s%n%n| %s |%n", title, String.join(" | ", columns));
    System.out.println("|---".repeat(columns.length) + "|");
  }

  static void row(String name, double... values) {
    System.out.println(
        Stream.concat(Stream.of(name), Arrays.stream(values).mapToObj(Figures::text))
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  static void geometricMeans(List<double[]> rows) {
    row(
        "Geometric mean",
        IntStream.range(0, rows.get(0).length)
            .mapToDouble(i -> rows.stream().mapToDouble(row -> Math.log(row[i])).sum())
            .map(logarithms -> Math.exp(logarithms / rows.size()))
            .toArray());
  }

  private static String text(double value) {
    boolean whole = value >= 100 || value == Math.rint(value);
    return String.format(Locale.ROOT, whole ? "%,.0f" : "%.2f", value);
  }
}
