package org.syncgrade.engine.library;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Stands for the parallel methods of {@code Arrays} and of {@code ConcurrentHashMap}, as pipelines.
 * A map's method gets the rest of its name first: "Key", "Value", "Entr", or "" for keys with
 * values.
 */
@SuppressWarnings("NullAway") // What the program's functions return may be null.
public final class BulkOperations {
  private BulkOperations() {}

  public static void parallelSetAll(Object array, Function<Object, ?> generator) {
    Streams.forEach(
        IntStream.range(0, Array.getLength(array)).parallel(),
        new Consumer<>() {
          @Override
          public void accept(Object index) {
            ProgramCollections.set(array, (Integer) index, generator.apply(index));
          }
        });
  }

  public static void parallelPrefix(Object array, BiFunction<Object, Object, ?> function) {
    parallelPrefix(array, 0, Array.getLength(array), function);
  }

  /** Each batch cumulates its own range, and then takes over the last value of the one before. */
  public static void parallelPrefix(
      Object array, int from, int to, BiFunction<Object, Object, ?> function) {
    if (from > to) {
      throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
    } else if (from < 0 || to > Array.getLength(array)) {
      throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
    }
    // It takes the last index of one range and that of the next, which may be a single element.
    BiFunction<Object, Object, Object> carry =
        new BiFunction<>() {
          @Override
          public Object apply(Object done, Object last) {
            Object before = ProgramCollections.get(array, (Integer) done);
            for (int i = (Integer) done + 1; i <= (Integer) last; i++) {
              ProgramCollections.set(
                  array, i, function.apply(before, ProgramCollections.get(array, i)));
            }
            return last;
          }
        };
    Pipeline indexes = Pipeline.of(IntStream.range(from, to).parallel());
    Streams.reduced(indexes, null, carry, carry).advance();
  }

  public static void forEach(String view, Map<?, ?> map, long threshold, Object action) {
    over(view, map, threshold).then(new Operator.ForEach(new Call(view, action))).open().advance();
  }

  public static void forEach(
      String view, Map<?, ?> map, long threshold, Object transformer, Consumer<Object> action) {
    over(view, map, threshold, transformer).then(new Operator.ForEach(action)).open().advance();
  }

  public static Object search(String view, Map<?, ?> map, long threshold, Object function) {
    return valueOf(Streams.found(over(view, map, threshold, function), true), null);
  }

  public static Object reduce(
      String view, Map<?, ?> map, long threshold, BiFunction<Object, Object, ?> reducer) {
    return valueOf(Streams.reduced(over(view, map, threshold), null, reducer, reducer), null);
  }

  public static Object reduce(
      String view,
      Map<?, ?> map,
      long threshold,
      Object transformer,
      BiFunction<Object, Object, ?> reducer) {
    Pipeline values = over(view, map, threshold, transformer);
    return valueOf(Streams.reduced(values, null, reducer, reducer), null);
  }

  public static Object reduce(
      String view,
      Map<?, ?> map,
      long threshold,
      Object transformer,
      Object basis,
      BiFunction<Object, Object, ?> reducer) {
    Pipeline values = over(view, map, threshold, transformer);
    return valueOf(Streams.reduced(values, () -> basis, reducer, reducer), basis);
  }

  private static Object valueOf(Cursor result, Object otherwise) {
    return result.advance() ? result.value : otherwise;
  }

  private static Pipeline over(String view, Map<?, ?> map, long threshold) {
    Collection<?> elements =
        view.equals("Key") ? map.keySet() : view.equals("Value") ? map.values() : map.entrySet();
    List<Object> present = new StreamSource(elements.spliterator()).rest();
    return new Pipeline(new Cursor.OfList(present), present.size() >= threshold);
  }

  /** An element that the transformer turns into null is left out. */
  private static Pipeline over(String view, Map<?, ?> map, long threshold, Object transformer) {
    return over(view, map, threshold)
        .then(new Operator.Mapping(new Call(view, transformer)))
        .then(new Operator.Filter(value -> value != null, true));
  }

  /** Calls a function with an element, or with the key and the value of an entry. */
  // The name of the map's method gives the function's type, and nothing calls andThen.
  @SuppressWarnings({"unchecked", "overloads"})
  private static final class Call implements Function<Object, Object>, Consumer<Object> {
    private final boolean withPair;
    private final Object function;

    Call(String view, Object function) {
      withPair = view.isEmpty();
      this.function = function;
    }

    @Override
    public Object apply(Object element) {
      return withPair && element instanceof Map.Entry<?, ?> entry
          ? ((BiFunction<Object, Object, ?>) function).apply(entry.getKey(), entry.getValue())
          : ((Function<Object, ?>) function).apply(element);
    }

    @Override
    public void accept(Object element) {
      if (withPair && element instanceof Map.Entry<?, ?> entry) {
        ((BiConsumer<Object, Object>) function).accept(entry.getKey(), entry.getValue());
      } else {
        ((Consumer<Object>) function).accept(element);
      }
    }
  }
}
