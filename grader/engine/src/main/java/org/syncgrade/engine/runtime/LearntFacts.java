package org.syncgrade.engine.runtime;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.TreeSet;

/**
 * What executions have shown about a program, and that decides where it yields.
 *
 * <p>Reading something that no thread writes needs no yield point. So everything is taken to be
 * constant until a thread writes it; that ends the execution, and the search starts again.
 */
public final class LearntFacts {
  private static final String REORDERED_HASHES = "~hashes";

  private boolean reordersHashes = true;
  private boolean hasHashed;
  private boolean[] writtenFields = {};
  private final Set<String> facts = new TreeSet<>();
  private final IdentityHashMap<Class<?>, Boolean> writtenContainers = new IdentityHashMap<>();
  private final EnumSet<Trait> traits = EnumSet.noneOf(Trait.class);

  /** A thing that only some programs do. */
  public enum Trait {
    /** Yields under a constructor or JDK frame, and so needs a real stack for each thread. */
    PINS_STACKS,
    /** Asks a lock who is queueing, so that joining the queue is a step of its own. */
    INSPECTS_QUEUES,
    /** Is run with its {@code lazySet} stores arriving late. This is assumed, never learnt. */
    DELAYS_STORES
  }

  /** Knows nothing yet. */
  public LearntFacts() {}

  /** Reads what {@link #toString()} wrote. */
  public static LearntFacts parse(String text) {
    LearntFacts knowledge = new LearntFacts();
    knowledge.reordersHashes = false;
    for (String fact : text.split(" ", -1)) {
      if (fact.equals(REORDERED_HASHES)) {
        knowledge.reordersHashes = true;
        knowledge.hasHashed = true;
      } else if (fact.startsWith("#")) {
        knowledge.learnWritten(Integer.parseInt(fact.substring(1)));
      } else if (fact.startsWith("!")) {
        knowledge.learn(Trait.valueOf(fact.substring(1)));
      } else if (!fact.isEmpty()) {
        knowledge.facts.add(fact);
      }
    }
    return knowledge;
  }

  /** Returns a copy that also has a trait. */
  public LearntFacts assuming(Trait trait) {
    LearntFacts copy = parse(toString());
    copy.reordersHashes = reordersHashes;
    copy.learn(trait);
    return copy;
  }

  /** Returns a number that grows with each thing learnt. */
  public int size() {
    return facts.size();
  }

  /** Tells whether the program is known to have a trait. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /**
   * Returns the identity hash of the n-th object that is asked for one. Hashes that count upwards
   * would make a hash set pass for a queue. A stored witness has those, unless it says otherwise.
   */
  int hashOf(int ordinal) {
    hasHashed = true;
    return reordersHashes ? ((ordinal - 1) ^ 7) + 1 : ordinal;
  }

  void learn(Trait trait) {
    traits.add(trait);
    facts.add("!" + trait.name());
  }

  boolean isWritten(int field) {
    return field < writtenFields.length && writtenFields[field];
  }

  boolean isWritten(Class<?> container) {
    Boolean written = writtenContainers.get(container);
    if (written == null) {
      written = facts.contains(container.getName());
      writtenContainers.put(container, written);
    }
    return written;
  }

  void learnWritten(int field) {
    writtenFields = Arrays.copyOf(writtenFields, Math.max(writtenFields.length, field + 1));
    writtenFields[field] = true;
    facts.add("#" + field);
  }

  void learnWritten(Class<?> container) {
    writtenContainers.put(container, true);
    facts.add(container.getName());
  }

  @Override
  public String toString() {
    String learnt = String.join(" ", facts);
    return hasHashed && reordersHashes ? (learnt + " " + REORDERED_HASHES).strip() : learnt;
  }
}
