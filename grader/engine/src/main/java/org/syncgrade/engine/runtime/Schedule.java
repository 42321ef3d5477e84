package org.syncgrade.engine.runtime;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A growing series of {@link Choices}. */
public final class Schedule {
  private static final int MOST_CHOICES = 20_000_000;

  int length;

  /** Whether further choices are only counted. */
  boolean closed;

  private int[] choices = new int[64];
  private int kept;

  public void add(int choice) {
    length++;
    if (!closed) {
      if (kept == choices.length) {
        choices = Arrays.copyOf(choices, 2 * kept);
      }
      choices[kept++] = choice;
    }
  }

  public int[] toArray() {
    return Arrays.copyOf(choices, kept);
  }

  /** Writes each run of equal choices as "thread.way*count". */
  public static String encode(int[] choices) {
    StringJoiner runs = new StringJoiner(" ");
    for (int start = 0, end = 1; end <= choices.length; end++) {
      int choice = choices[start];
      if (end == choices.length || choices[end] != choice) {
        runs.add(Choices.thread(choice) + "." + Choices.way(choice) + "*" + (end - start));
        start = end;
      }
    }
    return runs.toString();
  }

  /** Reads what {@link #encode} wrote. */
  public static int[] decode(String text) {
    Schedule schedule = new Schedule();
    for (String run : text.isEmpty() ? new String[0] : text.split(" ", -1)) {
      int[] numbers = Arrays.stream(run.split("[.*]", -1)).mapToInt(Integer::parseInt).toArray();
      if (Arrays.stream(numbers).anyMatch(n -> n < 0 || n > MOST_CHOICES - schedule.length)) {
        throw new IllegalArgumentException("no search makes this choice: " + run);
      }
      IntStream.range(0, numbers[2]).forEach(i -> schedule.add(Choices.of(numbers[0], numbers[1])));
    }
    return schedule.toArray();
  }
}
