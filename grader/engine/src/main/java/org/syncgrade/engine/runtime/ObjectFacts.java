package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.jdk.JdkClass;

/** What an execution knows of objects beyond their fields. */
public final class ObjectFacts {
  /** What is only a help is forgotten beyond this, so that it keeps no garbage alive. */
  private static final int MOST_REMEMBERED = 1 << 16;

  /** So many objects are tried in every order. */
  private static final int MOST_ORDERED = 3;

  private final Notes<Object> companions = new Notes<>();
  private final Notes<Integer> serials = new Notes<>();
  private final Notes<Integer> ranks = new Notes<>();
  private final Notes<HandledField> handles = new Notes<>();
  private final Notes<Integer> slots = new Notes<>();
  private final Notes<long[]> histories = new Notes<>();

  /** The map of each entry, and the thread of each iterator. */
  private final Notes<Object> owners = new Notes<>();

  private @Nullable Object lastKey;
  private @Nullable Object lastCompanion;
  private @Nullable Map<Object, Integer> ranksOfValues;
  private int[] firstRanks = {};
  private int ranked;
  private long ranking;
  private int nextSlot;

  ObjectFacts() {}

  /** Returns the model that goes with an object, such as its monitor, made when first needed. */
  public <T> T companion(Object object, Class<T> type, Function<Object, T> factory) {
    if (object != lastKey) {
      Object known = companions.get(object, 0);
      lastCompanion = known != null ? known : companions.add(object, 0, factory.apply(object));
      lastKey = object;
    }
    return type.cast(Objects.requireNonNull(lastCompanion));
  }

  /** Returns the model that goes with an object, if it has been needed. */
  public <T> @Nullable T existingCompanion(Object object, Class<T> type) {
    return type.cast(companions.get(object, 0));
  }

  /** Returns a number for an object that is the same on every run of the same schedule. */
  public int serial(Object object) {
    int known = knownSerial(object);
    return known > 0 ? known : serials.add(object, 0, serials.size() + 1);
  }

  int knownSerial(Object object) {
    return requireNonNullElse(serials.get(object, 0), 0);
  }

  /**
   * Returns where an object stands in an order that Java leaves open, such as that of identity
   * hashes. Equal strings and numbers have one rank.
   */
  public int rank(Object object) {
    if ((object instanceof String || object instanceof Number || object instanceof Character)
        && JdkClass.of(object).sharing == JdkClass.Sharing.IMMUTABLE) {
      ranksOfValues = ranksOfValues == null ? new HashMap<>() : ranksOfValues;
      return ranksOfValues.computeIfAbsent(object, value -> chooseRank(value.hashCode()));
    }
    Integer known = ranks.get(object, 0);
    return known != null ? known : ranks.add(object, 0, chooseRank(0));
  }

  /** The first few go into any gap between the earlier ones. */
  private int chooseRank(int value) {
    Execution execution = ModelThread.current().execution();
    ranked++;
    if (ranked > MOST_ORDERED || (ranked > 1 && ModelThread.current().index() < 0)) {
      execution.cutOff(CutOff.HASH_ORDER);
      return new SplittableRandom(execution.semantics().seed() + ranked).nextInt() >>> 1;
    }
    int gap = firstRanks.length == 0 ? 0 : execution.choose(firstRanks.length + 1);
    long below = gap == 0 ? 0 : firstRanks[gap - 1];
    long above = gap == firstRanks.length ? Integer.MAX_VALUE : firstRanks[gap];
    int rank = (int) ((below + above) / 2) + ranked;
    firstRanks = IntStream.concat(IntStream.of(firstRanks), IntStream.of(rank)).sorted().toArray();
    ranking = (ranking * 31 + value) * 31 + gap + 1;
    return rank;
  }

  /** Returns the slot that stands for the value in an entry of a map. */
  int slot(Object key) {
    int slot = remember(slots, key, nextSlot);
    nextSlot = Math.max(nextSlot, slot + 1);
    return slot;
  }

  void addEntries(Map<?, ?> map) {
    map.entrySet().forEach(entry -> remember(owners, entry, map));
  }

  @Nullable Object mapOf(Object entry) {
    return owners.get(entry, 0);
  }

  /** Tells whether another thread has used an object before. */
  boolean changesHands(Object object, ModelThread thread) {
    return remember(owners, object, thread) != thread;
  }

  void addToHistory(Object object, int method, @Nullable Object[] operands) {
    long[] history = remember(histories, object, new long[1]);
    history[0] = history[0] * 0x9E3779B97F4A7C15L + method + 1;
    for (Object operand : operands) {
      boolean plain = operand instanceof String || operand instanceof Integer;
      history[0] = 31 * history[0] + (plain ? Objects.hashCode(operand) : 0);
    }
  }

  long history(Object object) {
    long[] history = histories.get(object, 0);
    return history == null ? 0 : history[0];
  }

  void addHandle(Object handle, HandledField field) {
    handles.add(handle, 0, field);
  }

  @Nullable HandledField fieldOf(Object handle) {
    return handles.get(handle, 0);
  }

  void addTo(Fingerprint fingerprint) {
    fingerprint.add(ranking);
  }

  void addTo(Fingerprint fingerprint, Object object) {
    if (ranks.size() > 0) {
      fingerprint.addCount(requireNonNullElse(ranks.get(object, 0), 0));
    }
    HandledField handled = fieldOf(object);
    if (handled != null) {
      fingerprint.add(handled.symbol().id());
    }
  }

  /** Returns what is noted of an object, which is this value if nothing was. */
  private static <V> V remember(Notes<V> notes, Object object, V value) {
    V known = notes.get(object, 0);
    if (known == null && notes.size() >= MOST_REMEMBERED) {
      notes.clear();
    }
    return known != null ? known : notes.add(object, 0, value);
  }
}
