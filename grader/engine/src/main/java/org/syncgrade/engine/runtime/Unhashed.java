package org.syncgrade.engine.runtime;

import java.util.IdentityHashMap;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** What an execution has that fingerprints leave out: the clock, random numbers, inert objects. */
public final class Unhashed {
  /** Further objects are simply hashed. */
  private static final int MOST_MARKED = 4_096;

  private final Execution execution;
  private @Nullable IdentityHashMap<Object, Influence> marked;
  private boolean inert;
  private long uses;
  private long draws;

  Unhashed(Execution execution) {
    this.execution = execution;
  }

  /** Notes that the program gets a value from outside its state, and tells whether that matters. */
  public boolean use(CutOff source) {
    if (!inert) {
      uses++;
      execution.cutOff(source);
    }
    return !inert;
  }

  /** Returns how often such a value has mattered. While this stays the same, states can repeat. */
  public long uses() {
    return uses;
  }

  /** Returns random bits that follow from the seed and the schedule. */
  public long randomBits() {
    return new SplittableRandom(execution.semantics().seed() * 1_000_003 + draws++).nextLong();
  }

  /** Returns what the contents of an array or a JDK object can affect. */
  public Influence influenceOf(Object object) {
    return marked == null ? Influence.ALL : marked.getOrDefault(object, Influence.ALL);
  }

  boolean isInert() {
    return inert;
  }

  void setInert(boolean value) {
    inert = value && !execution.facts().has(LearntFacts.Trait.UNREDUCED);
  }

  void mark(Object object, Influence influence) {
    marked = marked == null ? new IdentityHashMap<>(4) : marked;
    if (marked.size() < MOST_MARKED) {
      marked.put(object, influence);
    }
  }
}
