package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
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

  private static final int MOST_SCANNED = 16;

  private final ArrayList<Object> keys = new ArrayList<>();
  private final ArrayList<Object> companions = new ArrayList<>();
  private @Nullable Object lastKey;
  private @Nullable Object lastCompanion;
  private @Nullable IdentityHashMap<Object, Object> furtherCompanions;
  private final Notes<Integer> serials = new Notes<>(Integer.MAX_VALUE);
  private final Notes<Integer> ranks = new Notes<>(Integer.MAX_VALUE);
  private final Notes<String> updaters = new Notes<>(Integer.MAX_VALUE);
  private final Notes<Integer> slots = new Notes<>(MOST_REMEMBERED);
  private final Notes<Long> histories = new Notes<>(MOST_REMEMBERED);

  /** The map of each entry, and the thread of each iterator. */
  private final Notes<Object> owners = new Notes<>(MOST_REMEMBERED);

  private @Nullable Map<Object, Integer> ranksOfValues;
  private int[] firstRanks = {};
  private int ranked;
  private long ranking;

  ObjectFacts() {}

  /** Returns the model that goes with an object, such as its monitor, made when first needed. */
  public <T> T companion(Object object, Class<T> type, Function<Object, T> factory) {
    T companion = existingCompanion(object, type);
    if (companion == null) {
      companion = factory.apply(object);
      addCompanion(object, companion);
    }
    lastKey = object;
    lastCompanion = companion;
    return companion;
  }

  /** Returns the model that goes with an object, if it was the last to be asked for. */
  public @Nullable Object lastCompanion(Object object) {
    return object == lastKey ? lastCompanion : null;
  }

  private void addCompanion(Object object, Object companion) {
    if (keys.size() < MOST_SCANNED) {
      keys.add(object);
      companions.add(companion);
    } else {
      if (furtherCompanions == null) {
        furtherCompanions = new IdentityHashMap<>();
      }
      furtherCompanions.put(object, companion);
    }
  }

  /** Returns the model that goes with an object, if it has been needed. */
  public <T> @Nullable T existingCompanion(Object object, Class<T> type) {
    for (int i = keys.size() - 1; i >= 0; i--) {
      if (keys.get(i) == object) {
        return type.cast(companions.get(i));
      }
    }
    return furtherCompanions == null ? null : type.cast(furtherCompanions.get(object));
  }

  /** Returns a number for an object that is the same on every run of the same schedule. */
  public int serial(Object object) {
    return serials.getOrPut(object, serials.added + 1);
  }

  int knownSerial(Object object) {
    return requireNonNullElse(serials.get(object), 0);
  }

  /**
   * Returns where an object stands in an order that Java leaves open, such as that of identity
   * hashes. Equal strings and numbers have one rank.
   */
  public int rank(Object object) {
    if (object instanceof String || object instanceof Number || object instanceof Character) {
      if (JdkClass.of(object).sharing == JdkClass.Sharing.IMMUTABLE) {
        ranksOfValues = ranksOfValues == null ? new HashMap<>() : ranksOfValues;
        return ranksOfValues.computeIfAbsent(object, value -> chooseRank(value.hashCode()));
      }
    }
    Integer known = ranks.get(object);
    return known != null ? known : ranks.getOrPut(object, chooseRank(0));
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
    return slots.getOrPut(key, slots.added);
  }

  void addEntries(Map<?, ?> map) {
    map.entrySet().forEach(entry -> owners.getOrPut(entry, map));
  }

  @Nullable Object mapOf(Object entry) {
    return owners.get(entry);
  }

  /** Tells whether another thread has used an object before. */
  boolean changesHands(Object object, ModelThread thread) {
    return owners.getOrPut(object, thread) != thread;
  }

  void addToHistory(Object object, int method, @Nullable Object[] operands) {
    long history = history(object) * 0x9E3779B97F4A7C15L + method + 1;
    for (Object operand : operands) {
      history =
          31 * history
              + (operand instanceof String || operand instanceof Integer ? operand.hashCode() : 0);
    }
    histories.put(object, history);
  }

  long history(Object object) {
    return requireNonNullElse(histories.get(object), 0L);
  }

  void nameUpdater(Object updater, String field) {
    updaters.put(updater, field);
  }

  @Nullable String fieldOf(Object updater) {
    return updaters.get(updater);
  }

  void addTo(Fingerprint fingerprint) {
    fingerprint.add(ranking);
  }

  void addTo(Fingerprint fingerprint, Object object) {
    if (ranks.added > 0) {
      fingerprint.addCount(requireNonNullElse(ranks.get(object), 0));
    }
    if (updaters.get(object) != null) {
      fingerprint.addObject(updaters.get(object));
    }
  }

  /** Values by the identity of objects. Most executions need none, and so make no table. */
  private static final class Notes<V> {
    private final int most;
    private @Nullable IdentityHashMap<Object, V> table;
    private int added;

    Notes(int most) {
      this.most = most;
    }

    @Nullable V get(Object object) {
      return table == null ? null : table.get(object);
    }

    V getOrPut(Object object, V value) {
      V known = get(object);
      if (known == null) {
        put(object, value);
      }
      return known == null ? value : known;
    }

    void put(Object object, V value) {
      if (table == null || table.size() >= most) {
        table = new IdentityHashMap<>(4);
      }
      table.put(object, value);
      added++;
    }
  }
}
