package org.syncgrade.engine.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Programs in which each character is a call, and spaces separate the threads. */
final class Scripts {
  private Scripts() {}

  /** Gives three threads two of the phrases each. */
  static String drawn(String start, String phrases, long seed) {
    String[] words = phrases.split(" ", -1);
    SplittableRandom random = new SplittableRandom(seed);
    return IntStream.range(0, 3)
        .mapToObj(i -> words[random.nextInt(words.length)] + words[random.nextInt(words.length)])
        .collect(Collectors.joining(" @", start, ""));
  }

  static int[][] parse(String program) {
    return Arrays.stream(program.split(" ", -1))
        .map(script -> script.chars().toArray())
        .toArray(int[][]::new);
  }

  /** Joins the threads' answers by bars. */
  static String text(List<Object> outcome) {
    return outcome.stream().map(String::valueOf).collect(Collectors.joining("|"));
  }
}
