package org.syncgrade.engine.jdk;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Controls the order in which a hash map gives keys that are hashed by identity.
 *
 * <p>The hash of an enum, an array or a lambda cannot be replaced. But a table of one bucket finds
 * a key whatever its hash is, and gives the keys in the order of its chain.
 */
public final class HashOrder {
  /** A longer chain would make each look-up slow. */
  private static final int MOST_KEYS = 64;

  private HashOrder() {}

  /** Tells whether the order of a map's keys would differ from run to run. */
  public static boolean isByIdentity(Object container) {
    if (!(container instanceof Map<?, ?> map)
        || !JdkClass.isJdk(map.getClass())
        || JdkClass.of(map).state != JdkClass.State.ELEMENTS
        || map instanceof LinkedHashMap
        || map instanceof SortedMap
        || map instanceof EnumMap) {
      return false;
    }
    for (Object key : map.keySet()) {
      if (key != null) {
        return map instanceof IdentityHashMap || JdkClass.of(key).hashesByIdentity;
      }
    }
    return false;
  }

  /** Returns the entries of a map in its own order, or by their numbers if that would vary. */
  public static List<Map.Entry<?, ?>> entries(Map<?, ?> map, ToIntFunction<Object> serial) {
    List<Map.Entry<?, ?>> entries = new ArrayList<>(map.entrySet());
    if (isByIdentity(map)) {
      entries.sort(Comparator.comparingInt(entry -> number(entry.getKey(), serial)));
    }
    return entries;
  }

  /**
   * Returns the number that an object is given, or what follows from an enum's or a class's name.
   */
  public static int number(@Nullable Object key, ToIntFunction<Object> serial) {
    if (key instanceof Enum<?> || key instanceof Class<?>) {
      return (key instanceof Enum<?> constant ? constant.name() : key.toString()).hashCode();
    }
    return key == null ? 0 : serial.applyAsInt(key);
  }

  /** Orders the keys by their ranks, which it asks for in a fixed order. Tells whether it could. */
  public static boolean arrange(
      Map<?, ?> map, ToIntFunction<Object> serial, ToIntFunction<Object> rank) {
    JdkClass type = JdkClass.of(map);
    boolean concurrent = map instanceof ConcurrentHashMap;
    if (map.size() > MOST_KEYS
        || !(concurrent || map instanceof HashMap)
        || !(type.get(map, "table") instanceof Object[] table)) {
      return map.size() < 2;
    }
    List<Map.Entry<?, ?>> nodes = new ArrayList<>();
    for (Object first : table) {
      for (Object node = first; node != null; node = JdkClass.of(node).get(node, "next")) {
        if (node.getClass() != table.getClass().getComponentType()) {
          return false; // A tree, or a place that is kept for a callback's result.
        }
        nodes.add((Map.Entry<?, ?>) node);
      }
    }
    nodes.sort(Comparator.comparingInt(node -> number(node.getKey(), serial)));
    IdentityHashMap<Object, Integer> ranks = new IdentityHashMap<>();
    for (Map.Entry<?, ?> node : nodes) {
      ranks.put(node, node.getKey() == null || map.size() < 2 ? 0 : rank.applyAsInt(node.getKey()));
    }
    nodes.sort(Comparator.comparingInt(node -> -ranks.getOrDefault(node, 0)));
    Object[] bucket = (Object[]) Array.newInstance(table.getClass().getComponentType(), 1);
    for (Object node : nodes) {
      // The iterators of a concurrent map outlast changes, so they keep the old chain.
      Object link = concurrent ? copy(node) : node;
      JdkClass.of(link).set(link, "next", bucket[0]);
      bucket[0] = link;
    }
    type.set(map, "table", bucket);
    type.set(map, concurrent ? "sizeCtl" : "threshold", MOST_KEYS);
    return true;
  }

  /** Numbers the keys of a {@code Set.of} or {@code Map.of}, in an order that no salt changes. */
  public static ToIntFunction<Object> unsalted(Object real) {
    JdkClass type = JdkClass.of(real);
    List<Object> keys = new ArrayList<>();
    if (type.get(real, real instanceof Map ? "table" : "elements") instanceof Object[] table) {
      for (int i = 0; i < table.length; i += real instanceof Map ? 2 : 1) {
        keys.add(table[i]);
      }
    } else {
      Collections.addAll(keys, type.get(real, "e0"), type.get(real, "e1"));
    }
    keys.sort(Comparator.comparingInt(key -> number(key, unused -> 0)));
    IdentityHashMap<Object, Integer> places = new IdentityHashMap<>();
    keys.forEach(key -> places.putIfAbsent(key, places.size()));
    return key -> places.getOrDefault(key, 0);
  }

  private static Object copy(Object node) {
    try {
      Constructor<?> constructor =
          node.getClass().getDeclaredConstructor(int.class, Object.class, Object.class);
      constructor.setAccessible(true);
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) node;
      return constructor.newInstance(
          JdkClass.of(node).get(node, "hash"), entry.getKey(), entry.getValue());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot copy a node of a ConcurrentHashMap", e);
    }
  }
}
