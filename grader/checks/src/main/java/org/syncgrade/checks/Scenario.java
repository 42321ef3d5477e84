package org.syncgrade.checks;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A few threads that call one new solution, and what they may expect of it.
 *
 * @param <S> the solution's interface
 * @param name a short, stable name that needs no translation, such as {@code n=3 rounds=2,1,1}
 * @param arguments the arguments of the solution's constructor; arrays are copied for each use
 * @param rules what must hold beyond the specification
 */
public record Scenario<S>(
    Kind kind,
    String name,
    List<Object> arguments,
    Specification<?> specification,
    List<Script<S>> scripts,
    List<Rule> rules,
    Set<Trait> traits) {

  /** How the threads are scheduled, and so what the scenario judges. */
  public enum Kind {
    /**
     * Each script runs alone in turn, as far as it gets. The basics hold if, for each name, at
     * least one scenario of that name runs as specified.
     */
    BASIC,
    /** Any interleaving. */
    FREE,
    /** All threads come to rest before the next call begins, in every order of calls. */
    STAGED,
    /** Each script repeats for ever, to look for starvation and overtaking. */
    ENDLESS,
    /** For Lincheck and real threads. Every call returns, whatever the interleaving. */
    CROSS_CHECK
  }

  /** A detail of how a scenario runs. */
  public enum Trait {
    /** Whoever is inside writes one shared variable, which the solution must keep from racing. */
    GUARDS_DATA,
    /** In a staged scenario, a call that may wait can also begin together with one that cannot. */
    NEWCOMER_RACES,
    /** In a basic scenario, the scripts take their turns from the last to the first. */
    LAST_FIRST,
    /**
     * In a basic scenario, only a call that fails to wait counts, not one that waits needlessly.
     */
    MAY_STALL,
    /** Is left out once progress has failed, since it would show the same mistake again. */
    NEEDS_PROGRESS,
    /** A cross-check that stress runs leave out, since they would fail it only now and then. */
    MODEL_CHECKER_ONLY,
    /** The simulated machine has a second CPU. */
    TWO_CPUS
  }

  /** Starts a scenario whose solution is constructed from {@code arguments}. */
  public static <S> Scenario<S> of(
      Kind kind, String name, Specification<?> specification, Object... arguments) {
    return new Scenario<>(
        kind, name, List.of(arguments), specification, List.of(), List.of(), Set.of());
  }

  /** Returns what tells it from the assignment's other scenarios. Stored results refer to it. */
  public String id() {
    return kind.name().toLowerCase(Locale.ROOT) + ' ' + name;
  }

  /** Adds a thread. */
  public Scenario<S> thread(Script<S> script) {
    return new Scenario<>(
        kind, name, arguments, specification, plus(scripts, script), rules, traits);
  }

  /** Adds threads. */
  public Scenario<S> threads(List<Script<S>> more) {
    List<Script<S>> all = Stream.concat(scripts.stream(), more.stream()).toList();
    return new Scenario<>(kind, name, arguments, specification, all, rules, traits);
  }

  /** Returns the same scenario under another name. */
  public Scenario<S> named(String otherName) {
    return new Scenario<>(kind, otherName, arguments, specification, scripts, rules, traits);
  }

  /** Adds a rule. */
  public Scenario<S> rule(Rule rule) {
    return new Scenario<>(kind, name, arguments, specification, scripts, plus(rules, rule), traits);
  }

  /** Adds a trait. */
  public Scenario<S> with(Trait trait) {
    Set<Trait> all = EnumSet.of(trait);
    all.addAll(traits);
    return new Scenario<>(kind, name, arguments, specification, scripts, rules, all);
  }

  /** Returns the arguments for one call of the constructor, which is free to keep an array. */
  public Object[] freshArguments() {
    Object[] fresh = arguments.toArray();
    for (int i = 0; i < fresh.length; i++) {
      fresh[i] = fresh[i] instanceof int[] numbers ? numbers.clone() : fresh[i];
    }
    return fresh;
  }

  private static <T> List<T> plus(List<T> items, T item) {
    return Stream.concat(items.stream(), Stream.of(item)).toList();
  }
}
