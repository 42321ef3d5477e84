package org.syncgrade.engine.library;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * The library's use of a collection that the program has given it. Unlike the rest, this class gets
 * yield points, so that such a use races and orders memory as the program's own would.
 */
final class ProgramCollections {
  private ProgramCollections() {}

  static <E> void add(Collection<? super E> sink, E item) {
    sink.add(item);
  }

  @SuppressWarnings("unchecked") // The elements are those of the collection.
  static <E> List<E> copy(Collection<? extends E> source) {
    return (List<E>) Arrays.asList(source.toArray());
  }
}
