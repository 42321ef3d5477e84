package org.syncgrade.engine.runtime;

import java.util.BitSet;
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

  private int interruptedSleeps;
  private final BitSet writtenFields = new BitSet();
  private final Set<String> facts = new TreeSet<>();
  private final IdentityHashMap<Class<?>, Boolean> writtenContainers = new IdentityHashMap<>();
  private int traits;

  /** A thing that only some programs do. */
  public enum Trait {
    /** Yields under a constructor or JDK frame, and so needs a real stack for each thread. */
    PINS_STACKS,
    /** Asks a lock who is queueing, so that joining the queue is a step of its own. */
    INSPECTS_QUEUES,
    /** Tries for a lock, or asks who holds it, so that unlocking is a step of its own. */
    PROBES_LOCKS,
    /** Interrupts another thread, so that reading the flag is a step. */
    INTERRUPTS,
    /** Asks after a thread that another has started, so that starting it is a step. */
    WATCHES_THREADS,
    /** Has a branch that depends on the clock. */
    DECIDES_BY_CLOCK,
    /** Makes, writes or deletes a file, so that each call that names a file is a step. */
    CHANGES_FILES,
    /** Reads a file that it also writes, so that what it writes is a part of the state. */
    READS_WHAT_IT_WRITES,
    /** Makes a file that it has opened in vain, which therefore was not just missing. */
    MAKES_WHAT_IT_MISSED,
    /** Sets a system property, so that reading one is a step. */
    SETS_PROPERTIES,
    /** Yields wherever it can. It is never learnt, but tests assume it, to compare. */
    UNREDUCED;

    @SuppressWarnings("EnumOrdinal") // Every step asks, and the number never leaves this class.
    private final int bit = 1 << ordinal();
  }

  /** Knows nothing yet. */
  public LearntFacts() {}

  /** Reads what {@link #toString()} wrote. */
  public static LearntFacts parse(String text) {
    LearntFacts learnt = new LearntFacts();
    for (String fact : text.split(" ", -1)) {
      if (fact.startsWith("#")) {
        learnt.learnWritten(Integer.parseInt(fact.substring(1)));
      } else if (fact.startsWith("!")) {
        learnt.learn(Trait.valueOf(fact.substring(1)));
      } else if (!fact.isEmpty()) {
        learnt.facts.add(fact);
      }
    }
    return learnt;
  }

  /** Returns a number that grows with each thing learnt. */
  public int size() {
    return facts.size();
  }

  /** Tells whether the program is known to have a trait. */
  public boolean has(Trait trait) {
    return (traits & trait.bit) != 0;
  }

  void learn(Trait trait) {
    traits |= trait.bit;
    facts.add("!" + trait.name());
  }

  boolean isWritten(int field) {
    return writtenFields.get(field) || has(Trait.UNREDUCED);
  }

  boolean isWritten(Class<?> container) {
    Boolean written = writtenContainers.get(container);
    if (written == null) {
      written = facts.contains(container.getName()) || has(Trait.UNREDUCED);
      writtenContainers.put(container, written);
    }
    return written;
  }

  void learnWritten(int field) {
    writtenFields.set(field);
    facts.add("#" + field);
  }

  void learnWritten(Class<?> container) {
    writtenContainers.put(container, true);
    facts.add(container.getName());
  }

  @Override
  public String toString() {
    return String.join(" ", facts);
  }

  /** Tells whether a sleep at this site has been interrupted. */
  public boolean isInterrupted(int site) {
    return has(Trait.INTERRUPTS) && facts.contains("~" + site);
  }

  /** Returns a number that grows with each fact that makes a timer wait for its time. */
  public int restrictions() {
    return interruptedSleeps + (has(Trait.DECIDES_BY_CLOCK) ? 1 : 0);
  }

  void learnInterrupted(int site) {
    interruptedSleeps += facts.add("~" + site) ? 1 : 0;
  }
}
