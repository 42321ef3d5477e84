package org.syncgrade.engine.runtime;

import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What only the rewritten code of a whole program calls. None of these yields. */
public final class ProgramHooks {
  private static @Nullable Decisions watched;
  private static @Nullable Rounds rounds;
  private static @Nullable BiConsumer<String, Object> namer;

  private ProgramHooks() {}

  /** Starts to note decisions and laps there, or (null) stops. Each execution starts without. */
  public static void watch(@Nullable Decisions decisions, @Nullable Rounds laps) {
    watched = decisions;
    rounds = laps;
  }

  /** Starts to show each object that initialises a local variable, for this execution. */
  public static void nameLocalsBy(BiConsumer<String, Object> listener) {
    namer = listener;
  }

  static void forgetListeners() {
    watch(null, null);
    namer = null;
  }

  /** Precedes a branch on one number. */
  public static void decide(int value, int branch) {
    decide(value, 0, branch);
  }

  /** Precedes a branch on two numbers. */
  public static void decide(int one, int other, int branch) {
    note(branch, one, other);
  }

  /**
   * Precedes the store of a reference, by which a loop may be making its way.
   *
   * @param local the name of the local variable that it initialises, or an empty text
   */
  public static void carry(@Nullable Object value, int place, String local) {
    if (namer != null && value != null && !local.isEmpty()) {
      namer.accept(local, value);
    }
    if (watched == null || value instanceof Iterator || value instanceof Throwable) {
      return;
    }
    if (value instanceof String text) {
      note(place, text.length(), 0); // Most are lines to print, with a count in them.
    } else {
      boolean boxed = value instanceof Integer || value instanceof Long;
      note(place, boxed ? Objects.hashCode(value) : System.identityHashCode(value), 0);
    }
  }

  /** Stands for {@code lcmp}. */
  public static int compare(long one, long other, int branch) {
    note(branch, one, other);
    return Long.compare(one, other);
  }

  /** Stands for {@code dcmpl} and {@code dcmpg}, which differ in what they say of NaN. */
  public static int compare(double one, double other, int ifUnordered, int branch) {
    note(branch, Double.doubleToLongBits(one), Double.doubleToLongBits(other));
    return one > other ? 1 : one == other ? 0 : one < other ? -1 : ifUnordered;
  }

  /** Stands for {@code fcmpl} and {@code fcmpg}. */
  public static int compare(float one, float other, int ifUnordered, int branch) {
    return compare((double) one, (double) other, ifUnordered, branch);
  }

  /** Ends a lap of a loop that is endless on purpose. */
  public static void endLap(boolean hasCondition, int locksForCondition) {
    ModelThread thread = ModelThread.current();
    if (thread.activity.endLap(hasCondition, locksForCondition)) {
      thread.execution().countReturn();
    }
  }

  /** Begins a lap of any other loop. */
  public static void beginLap(boolean bare, int loop) {
    if (rounds != null) {
      rounds.note(ModelThread.current(), loop, bare);
    }
  }

  /** Notes how far a loop has come through a collection. */
  static void visit(Object container, int position) {
    if (watched != null) {
      boolean own = ModelThread.current().execution().program().owns(container.getClass());
      note(-1, position, own ? 0 : sizeOf(container));
    }
  }

  private static int sizeOf(Object container) {
    try {
      return container instanceof Collection<?> items
          ? items.size()
          : container instanceof Map<?, ?> map ? map.size() : 0;
    } catch (java.util.ConcurrentModificationException staleView) {
      return 0;
    }
  }

  private static void note(int branch, long one, long other) {
    if (watched != null) {
      watched.note(branch, one, other);
    }
  }
}
