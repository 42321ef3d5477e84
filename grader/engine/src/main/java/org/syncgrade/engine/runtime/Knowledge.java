package org.syncgrade.engine.runtime;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.TreeSet;

/**
 * What executions have shown about a program, and that decides where it yields.
 *
 * <p>Reading something that no thread writes needs no yield point. So everything is taken to be
 * constant until a thread writes it; that ends the execution, and the search starts again.
 */
public final class Knowledge {
  private boolean[] writtenFields = {};
  private final Set<String> facts = new TreeSet<>();
  private final IdentityHashMap<Class<?>, Boolean> writtenContainers = new IdentityHashMap<>();
  private final boolean[] traits = new boolean[Trait.values().length];

  /** A thing that only some programs do. */
  public enum Trait {
    /** Yields under a constructor or JDK frame, and so needs a real stack for each thread. */
    PINS_STACKS,
    /** Asks a lock who is queueing, so that joining the queue is a step of its own. */
    INSPECTS_QUEUES
  }

  /** Knows nothing yet. */
  public Knowledge() {}

  /** Reads what {@link #toString()} wrote. */
  public static Knowledge parse(String text) {
    Knowledge knowledge = new Knowledge();
    for (String fact : text.split(" ", -1)) {
      if (fact.startsWith("#")) {
        knowledge.learnWritten(Integer.parseInt(fact.substring(1)));
      } else if (fact.startsWith("!")) {
        knowledge.learn(Trait.valueOf(fact.substring(1)));
      } else if (!fact.isEmpty()) {
        knowledge.facts.add(fact);
      }
    }
    return knowledge;
  }

  /** Returns a number that grows with each thing learnt. */
  public int size() {
    return facts.size();
  }

  /** Tells whether the program is known to have a trait. */
  public boolean has(Trait trait) {
    return traits[trait.ordinal()];
  }

  void learn(Trait trait) {
    traits[trait.ordinal()] = true;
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
    return String.join(" ", facts);
  }
}
