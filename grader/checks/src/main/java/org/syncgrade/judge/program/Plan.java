package org.syncgrade.judge.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.LearntFacts;

/**
 * All that is needed to run an execution again.
 *
 * @param facts what was known of the program, which decides where it yields
 * @param prefix the first choices
 * @param cycle the choices that {@link Ending#LOCKSTEP} repeats
 */
record Plan(String facts, long seed, List<Integer> prefix, Ending ending, List<Integer> cycle) {
  /** A longer execution is kept as its first choices and the way in which it went on. */
  static final int MOST_CHOICES = 30_000;

  private static final String VERSION = "1";

  /** What follows the first choices. */
  enum Ending {
    COASTING,
    STANDSTILL,
    LOCKSTEP
  }

  static Plan of(Execution execution, int[] prefix, Ending ending) {
    String facts = execution.facts().toString();
    return new Plan(facts, execution.semantics().seed(), boxed(prefix), ending, List.of());
  }

  /** Reads what {@link #text()} wrote. */
  static Optional<Plan> parse(String text) {
    String[] parts = text.split(";", 6);
    if (parts.length < 6 || !parts[0].equals(VERSION)) {
      return Optional.empty();
    }
    try {
      LearntFacts.parse(parts[5]);
      Plan plan =
          new Plan(
              parts[5],
              Long.parseLong(parts[1]),
              expand(parts[2]),
              Ending.valueOf(parts[3]),
              expand(parts[4]));
      return Optional.of(plan).filter(p -> p.cycle.isEmpty() != (p.ending == Ending.LOCKSTEP));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  static List<Integer> boxed(int[] choices) {
    return Arrays.stream(choices).boxed().toList();
  }

  static int[] unboxed(List<Integer> choices) {
    return choices.stream().mapToInt(choice -> choice).toArray();
  }

  Plan after(int[] otherPrefix) {
    return new Plan(facts, seed, boxed(otherPrefix), ending, cycle);
  }

  Plan repeating(int[] choices) {
    return new Plan(facts, seed, prefix, Ending.LOCKSTEP, boxed(choices));
  }

  String text() {
    return String.join(
        ";", VERSION, Long.toString(seed), runs(prefix), ending.name(), runs(cycle), facts);
  }

  /** Writes each run of one choice as {@code CHOICE*TIMES}. */
  private static String runs(List<Integer> choices) {
    StringJoiner text = new StringJoiner(",");
    int start = 0;
    for (int end = 1; end <= choices.size(); end++) {
      if (end == choices.size() || !choices.get(end).equals(choices.get(start))) {
        text.add(choices.get(start) + (end - start > 1 ? "*" + (end - start) : ""));
        start = end;
      }
    }
    return text.toString();
  }

  private static List<Integer> expand(String runs) {
    List<Integer> choices = new ArrayList<>();
    for (String run : runs.isEmpty() ? new String[0] : runs.split(",", -1)) {
      String[] parts = run.split("\\*", 2);
      int choice = Integer.parseInt(parts[0]);
      int times = parts.length == 1 ? 1 : Integer.parseInt(parts[1]);
      if (choice < 0 || times > 100 * MOST_CHOICES - choices.size()) {
        throw new IllegalArgumentException("no search makes this choice: " + run);
      }
      choices.addAll(Collections.nCopies(times, choice));
    }
    return choices;
  }
}
