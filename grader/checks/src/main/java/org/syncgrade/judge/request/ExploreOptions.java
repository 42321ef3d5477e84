package org.syncgrade.judge.request;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;

/**
 * All that can change what is found in a whole program.
 *
 * @param kinds those to look for
 * @param schedules the most schedules to run, or 0 to stop when the budget is spent
 * @param budget the size of the search, in percent of the default
 * @param arguments what {@code main} is given
 * @param input the text on standard input
 * @param output what it must print, if that is judged
 * @param files those in its working folder
 */
public record ExploreOptions(
    Set<Criterion> kinds,
    Method method,
    int schedules,
    long seed,
    int budget,
    List<String> arguments,
    String input,
    @Nullable ExpectedOutput output,
    DataFiles files) {

  /** What a whole program is judged on unless others are asked for. */
  public static final Set<Criterion> USUAL_KINDS =
      Collections.unmodifiableSet(EnumSet.range(Criterion.DEADLOCK, Criterion.DATA_RACE));

  /** All the kinds of finding. */
  public static final Set<Criterion> ALL_KINDS =
      Collections.unmodifiableSet(EnumSet.range(Criterion.DEADLOCK, Criterion.STARVATION));

  /** Describes a search in which the output does not count. */
  public ExploreOptions(
      Set<Criterion> kinds,
      Method method,
      int schedules,
      long seed,
      int budget,
      List<String> arguments,
      String input) {
    this(kinds, method, schedules, seed, budget, arguments, input, null);
  }

  /** How schedules are chosen. */
  public enum Method {
    /** The systematic search, and then samples if it does not finish. */
    MIXED,
    /** The systematic search alone. */
    DFS,
    PCT,
    RANDOM
  }

  /** A result of an earlier release has no files. */
  public ExploreOptions {
    files = Objects.requireNonNullElse(files, DataFiles.NONE);
  }

  /** Describes the search of a program that is given no files. */
  public ExploreOptions(
      Set<Criterion> kinds,
      Method method,
      int schedules,
      long seed,
      int budget,
      List<String> arguments,
      String input,
      @Nullable ExpectedOutput output) {
    this(kinds, method, schedules, seed, budget, arguments, input, output, DataFiles.NONE);
  }

  /** Returns the same search with other files. */
  public ExploreOptions withFiles(DataFiles others) {
    return new ExploreOptions(
        kinds, method, schedules, seed, budget, arguments, input, output, others);
  }

  /** Looks for the usual kinds, in a program that is given no arguments and no input. */
  public static ExploreOptions defaults() {
    return new ExploreOptions(ExploreOptions.USUAL_KINDS, Method.MIXED, 0, 1, 100, List.of(), "");
  }
}
