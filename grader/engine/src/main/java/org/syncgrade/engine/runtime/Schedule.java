package org.syncgrade.engine.runtime;

import java.util.Arrays;

/** The choices of one execution. */
final class Schedule {
  private int[] choices = new int[64];
  private int kept;
  private int length;
  private boolean closed;

  void add(int choice) {
    length++;
    if (!closed) {
      if (kept == choices.length) {
        choices = Arrays.copyOf(choices, 2 * kept);
      }
      choices[kept++] = choice;
    }
  }

  /** From here on, choices are only counted. */
  void close() {
    closed = true;
  }

  int length() {
    return length;
  }

  int[] toArray() {
    return Arrays.copyOf(choices, kept);
  }
}
