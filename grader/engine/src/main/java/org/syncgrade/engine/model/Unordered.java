package org.syncgrade.engine.model;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.jdk.HashOrder;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.ObjectFacts;
import org.syncgrade.engine.runtime.Stateful;

/**
 * Stands for what {@code Set.of}, {@code Map.of} and their kin return. Each JVM salts the order of
 * those, so here it is chosen, when a program first goes through one.
 */
public final class Unordered {
  private Unordered() {}

  /** Takes the result of {@code Set.of} or {@code Set.copyOf}. */
  public static <E> Set<E> of(Set<E> real) {
    return real.size() < 2 ? real : Collections.unmodifiableSet(new Elements<>(real, real));
  }

  /** Takes the result of {@code Map.of}, {@code Map.ofEntries} or {@code Map.copyOf}. */
  public static <K, V> Map<K, V> of(Map<K, V> real) {
    return real.size() < 2 ? real : Collections.unmodifiableMap(new Entries<>(real));
  }

  /** Takes the result of {@code toUnmodifiableSet} or {@code toUnmodifiableMap}. */
  public static <T> Collector<T, ?, Object> of(Collector<T, ?, Object> real) {
    return Collectors.collectingAndThen(
        real, made -> made instanceof Set<?> set ? of(set) : of((Map<?, ?>) made));
  }

  private static final class Elements<E> extends AbstractSet<E> implements Stateful {
    private final Set<E> real;
    private final boolean ofEntries;

    /** In an order that no salt changes. */
    private final List<E> elements;

    Elements(Set<E> real, Object container) {
      this.real = real;
      ofEntries = container instanceof Map;
      ToIntFunction<Object> places = HashOrder.unsalted(container);
      elements = new ArrayList<>(real);
      elements.sort(Comparator.comparingInt(element -> places.applyAsInt(key(element))));
    }

    private Object key(E element) {
      return ofEntries ? ((Map.Entry<?, ?>) element).getKey() : element;
    }

    @Override
    public Iterator<E> iterator() {
      ObjectFacts objects = ModelThread.current().execution().objects();
      elements.forEach(element -> objects.rank(key(element)));
      List<E> ordered = new ArrayList<>(elements);
      ordered.sort(Comparator.comparingInt(element -> objects.rank(key(element))));
      return ordered.iterator();
    }

    @Override
    public int size() {
      return real.size();
    }

    @Override
    public boolean contains(Object element) {
      return real.contains(element);
    }

    @Override
    public void addTo(Fingerprint fingerprint) {
      fingerprint.addObject(elements);
    }
  }

  private static final class Entries<K, V> extends AbstractMap<K, V> implements Stateful {
    private final Map<K, V> real;
    private final Set<Map.Entry<K, V>> entries;

    Entries(Map<K, V> real) {
      this.real = real;
      entries = new Elements<>(real.entrySet(), real);
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
      return entries;
    }

    @Override
    public @Nullable V get(Object key) {
      return real.get(key);
    }

    @Override
    public boolean containsKey(Object key) {
      return real.containsKey(key);
    }

    @Override
    public void addTo(Fingerprint fingerprint) {
      fingerprint.addObject(entries);
    }
  }
}
