package org.syncgrade.engine.library;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.JdkStubs;

/**
 * The library's use of a collection that the program has given it. Unlike the rest, this class gets
 * yield points, so that such a use races and orders memory as the program's own would.
 */
final class ProgramCollections {
  private ProgramCollections() {}

  static <E> void add(Collection<? super E> sink, E item) {
    sink.add(item);
  }

  /** Reads all that is behind a spliterator, as a stream does when it starts to run. */
  static void scan(Spliterator<?> source) {
    JdkStubs.scan(source);
  }

  static @Nullable Object get(Object array, int index) {
    if (array instanceof int[] numbers) {
      return numbers[index];
    } else if (array instanceof long[] numbers) {
      return numbers[index];
    } else if (array instanceof double[] numbers) {
      return numbers[index];
    }
    return ((Object[]) array)[index];
  }

  static void set(Object array, int index, @Nullable Object value) {
    if (array instanceof int[] numbers && value instanceof Integer number) {
      numbers[index] = number;
    } else if (array instanceof long[] numbers && value instanceof Long number) {
      numbers[index] = number;
    } else if (array instanceof double[] numbers && value instanceof Double number) {
      numbers[index] = number;
    } else {
      ((@Nullable Object[]) array)[index] = value;
    }
  }

  @SuppressWarnings("unchecked") // The elements are those of the collection.
  static <E> List<E> copy(Collection<? extends E> source) {
    return (List<E>) Arrays.asList(source.toArray());
  }
}
