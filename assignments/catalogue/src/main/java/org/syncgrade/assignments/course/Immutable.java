package org.syncgrade.assignments.course;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Changed copies of the collections that abstract states are made of. */
final class Immutable {
  private Immutable() {}

  static <T> List<T> append(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }

  static <T> List<T> without(List<T> list, T item) {
    List<T> rest = new ArrayList<>(list);
    rest.remove(item);
    return List.copyOf(rest);
  }

  static <K extends Comparable<K>, V> Map<K, V> changed(Map<K, V> map, Consumer<Map<K, V>> change) {
    Map<K, V> copy = new TreeMap<>(map);
    change.accept(copy);
    return Collections.unmodifiableMap(copy);
  }
}
