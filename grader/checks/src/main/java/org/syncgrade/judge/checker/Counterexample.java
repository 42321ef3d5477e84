package org.syncgrade.judge.checker;

import java.util.Arrays;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Scanner;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.Schedule;
import org.syncgrade.engine.runtime.Semantics;

/**
 * A schedule that is claimed to break a criterion. Only a {@link Replay} can say that it does.
 *
 * @param identity as in {@link Target#identityOf}
 * @param facts what was known of the code, which decides where it yields
 * @param runOn for how many ticks a fair scheduler goes on after the prefix
 */
@SuppressWarnings("ArrayRecordComponent") // Schedules can be long, and are never compared.
public record Counterexample(
    Criterion criterion,
    String identity,
    Semantics semantics,
    String facts,
    int[] prefix,
    long runOn,
    Ending ending) {
  private static final String VERSION = "2";
  private static final int[] NONE = {};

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
  public record Ending(Kind kind, int patience, int[] loop, int[] suffix, long parties) {
    /** Tells whether a thread is one of the parties. */
    public boolean includes(int thread) {
      return thread < Long.SIZE && (parties >> thread & 1) != 0;
    }

    /** Returns the one party to a claim of unfairness. */
    public int victim() {
      return Long.numberOfTrailingZeros(parties);
    }
  }

  static Counterexample of(Criterion criterion, Semantics semantics, LearntFacts facts) {
    Ending none = new Ending(Kind.NONE, 0, NONE, NONE, 0);
    return new Counterexample(criterion, "", semantics, facts.toString(), NONE, 0, none);
  }

  /** Makes the same claim of another prefix. */
  public Counterexample after(int[] schedule) {
    return after(schedule, 0);
  }

  Counterexample after(int[] schedule, long ticks) {
    return new Counterexample(criterion, identity, semantics, facts, schedule, ticks, ending);
  }

  /** Claims instead that the last thread then fails to return, alone, within some ticks. */
  public Counterexample thenAlone(int ticks) {
    return then(new Ending(Kind.ALONE, ticks, NONE, NONE, 0));
  }

  Counterexample against(Criterion other, String otherIdentity) {
    return new Counterexample(other, otherIdentity, semantics, facts, prefix, runOn, ending);
  }

  Counterexample in(Semantics world) {
    return new Counterexample(criterion, identity, world, facts, prefix, runOn, ending);
  }

  Counterexample thenSpinning(int ticks, long parties) {
    return then(new Ending(Kind.SPIN, ticks, NONE, NONE, parties));
  }

  Counterexample thenLooping(int[] lap, int laps, long parties, int... suffix) {
    return then(new Ending(Kind.LOOP, laps, lap, suffix, parties));
  }

  Counterexample lasting(int patience) {
    return then(new Ending(ending.kind, patience, ending.loop, ending.suffix, ending.parties));
  }

  private Counterexample then(Ending other) {
    return new Counterexample(criterion, identity, semantics, facts, prefix, runOn, other);
  }

  /** Tells whether the claim is that threads wait for a long time, and then break the rule. */
  public boolean endsALongWait() {
    return criterion == Criterion.SAFETY && ending.kind == Kind.SPIN;
  }

  boolean declaresRest() {
    return Arrays.stream(prefix).anyMatch(choice -> choice == Choices.QUIESCE);
  }

  /** Writes it as one line, which {@link #parse} reads. */
  public String encode() {
    String start = semantics + "|" + facts + "|" + Schedule.encode(prefix) + "|" + runOn;
    String laps = Schedule.encode(ending.loop) + "|" + Schedule.encode(ending.suffix);
    String end = ending.kind + "|" + ending.patience + "|" + laps + "|" + ending.parties;
    return String.join("|", VERSION, criterion.id(), start, end, identity);
  }

  /** Reads what {@link #encode} wrote, or nothing if the text is anything else. */
  public static Optional<Counterexample> parse(String text) {
    Scanner in = new Scanner(text + " ").useDelimiter("\\|").useLocale(Locale.ROOT);
    try {
      Criterion criterion = Criterion.byId(in.skip(VERSION).next()).orElseThrow();
      Semantics world = Semantics.read(in);
      String facts = LearntFacts.parse(in.next()).toString();
      int[] prefix = Schedule.decode(in.next());
      long runOn = in.nextLong();
      Kind kind = Kind.valueOf(in.next());
      Ending ending =
          new Ending(
              kind,
              in.nextInt(),
              Schedule.decode(in.next()),
              Schedule.decode(in.next()),
              in.nextLong());
      String identity = in.nextLine().substring(1).strip();
      return Optional.of(
              new Counterexample(criterion, identity, world, facts, prefix, runOn, ending))
          .filter(unused -> (ending.loop.length > 0) == (kind == Kind.LOOP));
    } catch (IllegalArgumentException
        | IndexOutOfBoundsException
        | NoSuchElementException malformed) {
      return Optional.empty();
    }
  }
}
