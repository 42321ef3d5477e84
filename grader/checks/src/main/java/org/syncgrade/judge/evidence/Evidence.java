package org.syncgrade.judge.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Clock;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.Semantics;

/**
 * A schedule that is claimed to break a criterion. Only a {@link Replay} can say that it does.
 *
 * <p>After {@code prefix} comes either a fault at once; or, with {@code patience} and no loop, that
 * much fair running in which no call returns; or {@code patience} laps of the loop, and the suffix.
 *
 * @param facts what was known of the solution, which decides where it yields
 */
public record Evidence(
    Criterion criterion,
    Semantics semantics,
    String facts,
    List<Integer> prefix,
    List<Integer> loop,
    int patience,
    List<Integer> suffix) {

  private static final String VERSION = "1";

  /** Claims that a fault shows at the end of a schedule. */
  public static Evidence of(
      Criterion criterion, Semantics semantics, LearntFacts facts, int[] schedule) {
    return new Evidence(
        criterion, semantics, facts.toString(), boxed(schedule), List.of(), 0, List.of());
  }

  /** Claims that a fault shows at the end of a schedule, in executions like this one. */
  public static Evidence of(Criterion criterion, Execution like, int[] schedule) {
    return of(criterion, like.semantics(), like.facts(), schedule);
  }

  /** Makes the same claim of a world without spurious wake-ups. */
  Evidence withoutSpuriousWakeups() {
    Semantics calm = semantics.withSpuriousWakeups(false);
    return new Evidence(criterion, calm, facts, prefix, loop, patience, suffix);
  }

  /** Claims instead that the threads then spin for at least this much work. */
  public Evidence thenSpinning(int work) {
    return new Evidence(criterion, semantics, facts, prefix, List.of(), work, List.of());
  }

  /** Claims instead that a loop then repeats, and is followed by a suffix. */
  public Evidence thenLooping(int[] lap, int laps, int... afterwards) {
    return new Evidence(criterion, semantics, facts, prefix, boxed(lap), laps, boxed(afterwards));
  }

  /** Tells whether the claim is that threads spin for a long time, and then break the rule. */
  boolean endsALongWait() {
    return criterion == Criterion.SAFETY && patience > 0;
  }

  /** Makes the same claim of another prefix. */
  public Evidence after(int[] schedule) {
    return new Evidence(criterion, semantics, facts, boxed(schedule), loop, patience, suffix);
  }

  /** Writes it as one line, which {@link #parse} reads. */
  public String encode() {
    return String.join(
        "|",
        VERSION,
        criterion.id(),
        semantics.fifoSemaphores()
            + " "
            + semantics.spuriousWakeups()
            + " "
            + semantics.lateStores(),
        semantics.cpus() + " " + semantics.seed(),
        facts,
        encode(prefix),
        encode(loop),
        Integer.toString(patience),
        encode(suffix));
  }

  /** Reads what {@link #encode} wrote, or nothing if the text is anything else. */
  public static Optional<Evidence> parse(String text) {
    String[] parts = text.split("\\|", -1);
    if (parts.length != 9 || !parts[0].equals(VERSION)) {
      return Optional.empty();
    }
    try {
      String[] world = (parts[2] + " " + parts[3]).split(" ", -1);
      Semantics semantics =
          new Semantics(
              Boolean.parseBoolean(world[0]),
              Boolean.parseBoolean(world[1]),
              Boolean.parseBoolean(world[2]),
              Integer.parseInt(world[3]),
              Clock.DAY,
              Long.parseLong(world[4]));
      String facts = LearntFacts.parse(parts[4]).toString();
      return Criterion.byId(parts[1])
          .map(
              criterion ->
                  new Evidence(
                      criterion,
                      semantics,
                      facts,
                      decode(parts[5]),
                      decode(parts[6]),
                      Integer.parseInt(parts[7]),
                      decode(parts[8])));
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return Optional.empty();
    }
  }

  static int[] unboxed(List<Integer> choices) {
    return choices.stream().mapToInt(choice -> choice).toArray();
  }

  private static List<Integer> boxed(int[] choices) {
    return Arrays.stream(choices).boxed().toList();
  }

  /** Each run of equal choices is "thread.way*count". */
  private static String encode(List<Integer> choices) {
    StringJoiner runs = new StringJoiner(" ");
    int start = 0;
    for (int end = 1; end <= choices.size(); end++) {
      int choice = choices.get(start);
      if (end == choices.size() || choices.get(end) != choice) {
        runs.add(Choices.thread(choice) + "." + Choices.way(choice) + "*" + (end - start));
        start = end;
      }
    }
    return runs.toString();
  }

  private static List<Integer> decode(String text) {
    List<Integer> choices = new ArrayList<>();
    for (String run : text.isEmpty() ? new String[0] : text.split(" ", -1)) {
      int[] numbers =
          Arrays.stream(run.split("[.*]", -1)).mapToInt(Integer::parseUnsignedInt).toArray();
      choices.addAll(Collections.nCopies(numbers[2], Choices.of(numbers[0], numbers[1])));
    }
    return choices;
  }
}
