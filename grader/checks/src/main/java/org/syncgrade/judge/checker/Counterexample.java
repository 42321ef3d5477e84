package org.syncgrade.judge.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.Semantics;

/**
 * A schedule that is claimed to break a criterion. Only a {@link Replay} can say that it does.
 *
 * @param identity as in {@link Target#identityOf}
 * @param facts what was known of the code, which decides where it yields
 * @param runOn for how many ticks a fair scheduler goes on after the prefix
 */
public record Counterexample(
    Criterion criterion,
    String identity,
    Semantics semantics,
    String facts,
    List<Integer> prefix,
    long runOn,
    Ending ending) {
  private static final String VERSION = "2";
  private static final int MOST_CHOICES = 20_000_000;

  /** What follows the prefix. */
  public enum Kind {
    /** Nothing: the violation has shown. */
    NONE,
    /** The last thread goes on alone, and its call does not return. */
    ALONE,
    /** All threads run fairly. */
    SPIN,
    /** A loop of choices repeats, and is followed by a suffix. */
    LOOP
  }

  /**
   * How a run goes on for ever.
   *
   * @param patience for how many ticks, or laps of the loop
   * @param parties one bit for each thread that the state graph shows could get on, or should
   */
  public record Ending(
      Kind kind, int patience, List<Integer> loop, List<Integer> suffix, long parties) {
    static final Ending NONE = new Ending(Kind.NONE, 0, List.of(), List.of(), 0);

    /** Tells whether a thread is one of the parties. */
    public boolean includes(int thread) {
      return thread < Long.SIZE && (parties >> thread & 1) != 0;
    }
  }

  /** Claims that a criterion breaks before the first step. */
  public static Counterexample of(Criterion criterion, Semantics semantics, LearntFacts facts) {
    return new Counterexample(
        criterion, "", semantics, facts.toString(), List.of(), 0, Ending.NONE);
  }

  /** Makes the same claim of another prefix. */
  public Counterexample after(int[] schedule) {
    return new Counterexample(criterion, identity, semantics, facts, boxed(schedule), 0, ending);
  }

  /** Claims instead that the last thread then fails to return, alone, within some ticks. */
  public Counterexample thenAlone(int ticks) {
    return then(new Ending(Kind.ALONE, ticks, List.of(), List.of(), 0));
  }

  Counterexample against(Criterion other, String otherIdentity) {
    return new Counterexample(other, otherIdentity, semantics, facts, prefix, runOn, ending);
  }

  Counterexample in(Semantics world) {
    return new Counterexample(criterion, identity, world, facts, prefix, runOn, ending);
  }

  Counterexample thenRunningOn(long ticks) {
    return new Counterexample(criterion, identity, semantics, facts, prefix, ticks, ending);
  }

  Counterexample thenSpinning(int ticks, long parties) {
    return then(new Ending(Kind.SPIN, ticks, List.of(), List.of(), parties));
  }

  Counterexample thenLooping(int[] lap, int laps, long parties, int... suffix) {
    return then(new Ending(Kind.LOOP, laps, boxed(lap), boxed(suffix), parties));
  }

  private Counterexample then(Ending other) {
    return new Counterexample(criterion, identity, semantics, facts, prefix, runOn, other);
  }

  /** Tells whether the claim is that threads wait for a long time, and then break the rule. */
  public boolean endsALongWait() {
    return criterion == Criterion.SAFETY && ending.kind == Kind.SPIN;
  }

  /** Writes it as one line, which {@link #parse} reads. */
  public String encode() {
    Semantics world = semantics;
    return Stream.of(
            VERSION,
            criterion.id(),
            world.fifoSemaphores(),
            world.spuriousWakeups(),
            world.lateStores(),
            world.cpus(),
            world.horizon(),
            world.seed(),
            facts,
            encode(prefix),
            runOn,
            ending.kind,
            ending.patience,
            encode(ending.loop),
            encode(ending.suffix),
            ending.parties,
            identity)
        .map(String::valueOf)
        .collect(Collectors.joining("|"));
  }

  /** Reads what {@link #encode} wrote, or nothing if the text is anything else. */
  public static Optional<Counterexample> parse(String text) {
    if (!text.startsWith(VERSION + '|')) {
      return Optional.empty();
    }
    Iterator<String> parts = List.of(text.split("\\|", 17)).listIterator(1);
    try {
      Criterion criterion = Criterion.byId(parts.next()).orElseThrow();
      Semantics world =
          new Semantics(
              Boolean.parseBoolean(parts.next()),
              Boolean.parseBoolean(parts.next()),
              Boolean.parseBoolean(parts.next()),
              Integer.parseInt(parts.next()),
              Long.parseLong(parts.next()),
              Long.parseLong(parts.next()));
      String facts = LearntFacts.parse(parts.next()).toString();
      List<Integer> prefix = decode(parts.next());
      long runOn = Long.parseLong(parts.next());
      Ending ending =
          new Ending(
              Kind.valueOf(parts.next()),
              Integer.parseInt(parts.next()),
              decode(parts.next()),
              decode(parts.next()),
              Long.parseLong(parts.next()));
      return Optional.of(
              new Counterexample(criterion, parts.next(), world, facts, prefix, runOn, ending))
          .filter(unused -> ending.loop.isEmpty() != (ending.kind == Kind.LOOP));
    } catch (IllegalArgumentException
        | IndexOutOfBoundsException
        | NoSuchElementException malformed) {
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
      int[] numbers = Arrays.stream(run.split("[.*]", -1)).mapToInt(Integer::parseInt).toArray();
      if (Arrays.stream(numbers)
          .anyMatch(number -> number < 0 || number > MOST_CHOICES - choices.size())) {
        throw new IllegalArgumentException("no search makes this choice: " + run);
      }
      choices.addAll(Collections.nCopies(numbers[2], Choices.of(numbers[0], numbers[1])));
    }
    return choices;
  }
}
