package org.syncgrade.engine.library;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.library.Batches.Demand;
import org.syncgrade.engine.library.Operator.Filter;
import org.syncgrade.engine.library.Operator.Fold;
import org.syncgrade.engine.library.Operator.ForEach;
import org.syncgrade.engine.library.Operator.Mapping;
import org.syncgrade.engine.model.Steps;

/**
 * Stands for the methods of all four kinds of stream, in a program that has a parallel one. Each
 * takes its receiver first. {@code ParallelCalls} says how arguments and results are converted.
 */
@SuppressWarnings(
    "NullAway") // The elements of a stream, and what its functions return, may be null.
public final class Streams {
  private Streams() {}

  public static Pipeline generate(Supplier<?> supplier) {
    Function<Object, Object> next =
        new Function<>() {
          @Override
          public Object apply(Object unused) {
            return supplier.get();
          }
        };
    return Pipeline.of(Stream.generate(() -> 0)).then(new Mapping(next));
  }

  public static Pipeline concat(BaseStream<?, ?> one, BaseStream<?, ?> other) {
    return Pipeline.of(one, other);
  }

  public static Pipeline map(BaseStream<?, ?> stream, Function<Object, ?> function) {
    return Pipeline.of(stream).then(new Mapping(function));
  }

  public static Pipeline boxed(BaseStream<?, ?> stream) {
    return Pipeline.of(stream);
  }

  /** The order of the elements is one of those that Java then allows. */
  public static Pipeline unordered(BaseStream<?, ?> stream) {
    return Pipeline.of(stream);
  }

  public static Pipeline asLongStream(BaseStream<?, ?> stream) {
    return map(stream, number -> ((Number) number).longValue());
  }

  public static Pipeline asDoubleStream(BaseStream<?, ?> stream) {
    return map(stream, number -> ((Number) number).doubleValue());
  }

  public static Pipeline filter(BaseStream<?, ?> stream, Function<Object, Boolean> test) {
    return Pipeline.of(stream).then(new Filter(test, true));
  }

  public static Pipeline peek(BaseStream<?, ?> stream, Consumer<Object> action) {
    return Pipeline.of(stream).then(new Operator.Peek(action));
  }

  public static Pipeline flatMap(BaseStream<?, ?> stream, Function<Object, ?> function) {
    return map(stream, function).then(new Operator.Flatten());
  }

  public static Pipeline mapMulti(BaseStream<?, ?> stream, BiConsumer<Object, Object> function) {
    return Pipeline.of(stream).then(new Operator.MapMulti(function));
  }

  public static Pipeline distinct(BaseStream<?, ?> stream) {
    return Pipeline.of(stream).then(new StatefulOperator.Distinct());
  }

  public static Pipeline sorted(BaseStream<?, ?> stream) {
    return sorted(stream, null);
  }

  public static Pipeline sorted(BaseStream<?, ?> stream, @Nullable Comparator<Object> order) {
    return Pipeline.of(stream).then(new StatefulOperator.Sorted(order));
  }

  public static Pipeline limit(BaseStream<?, ?> stream, long count) {
    return Pipeline.of(stream).then(new StatefulOperator.Limit(notNegative(count)));
  }

  public static Pipeline skip(BaseStream<?, ?> stream, long count) {
    return Pipeline.of(stream).then(new StatefulOperator.Skip(notNegative(count)));
  }

  public static Pipeline takeWhile(BaseStream<?, ?> stream, Function<Object, Boolean> test) {
    return Pipeline.of(stream).then(new StatefulOperator.TakeWhile(test));
  }

  public static Pipeline dropWhile(BaseStream<?, ?> stream, Function<Object, Boolean> test) {
    return Pipeline.of(stream).then(new StatefulOperator.DropWhile(test));
  }

  public static void forEach(BaseStream<?, ?> stream, Consumer<Object> action) {
    Pipeline.of(stream).then(new ForEach(action)).open().advance();
  }

  public static void forEachOrdered(BaseStream<?, ?> stream, Consumer<Object> action) {
    new ForEach(action).on(Pipeline.of(stream).open()).advance();
  }

  public static Object iterator(BaseStream<?, ?> stream) {
    return alike(stream).sequential().iterator();
  }

  public static Object spliterator(BaseStream<?, ?> stream) {
    return alike(stream).sequential().spliterator();
  }

  public static Object toList(BaseStream<?, ?> stream) {
    return Pipeline.of(stream).open().rest().stream().toList();
  }

  public static Object toArray(BaseStream<?, ?> stream) {
    Stream<Object> all = Pipeline.of(stream).open().rest().stream();
    if (stream instanceof IntStream) {
      return all.mapToInt(number -> (Integer) number).toArray();
    } else if (stream instanceof LongStream) {
      return all.mapToLong(number -> (Long) number).toArray();
    } else if (stream instanceof DoubleStream) {
      return all.mapToDouble(number -> (Double) number).toArray();
    }
    return all.toArray();
  }

  public static Object toArray(BaseStream<?, ?> stream, Function<Object, Object[]> generator) {
    List<Object> all = Pipeline.of(stream).open().rest();
    Object[] array = generator.apply(all.size());
    return all.stream().toArray(size -> array);
  }

  public static Optional<Object> reduce(
      BaseStream<?, ?> stream, BiFunction<Object, Object, ?> function) {
    return first(reduced(Pipeline.of(stream), null, function, function));
  }

  public static Object reduce(
      BaseStream<?, ?> stream, Object identity, BiFunction<Object, Object, ?> function) {
    return reduce(stream, identity, function, function);
  }

  public static Object reduce(
      BaseStream<?, ?> stream,
      Object identity,
      BiFunction<Object, Object, ?> function,
      BiFunction<Object, Object, ?> combiner) {
    Cursor result = reduced(Pipeline.of(stream), () -> identity, function, combiner);
    return result.advance() ? result.value : identity;
  }

  public static Object collect(
      BaseStream<?, ?> stream,
      Supplier<?> supplier,
      BiConsumer<Object, Object> accumulator,
      BiConsumer<Object, Object> combiner) {
    Cursor result = reduced(Pipeline.of(stream), supplier, into(accumulator), into(combiner));
    return result.advance() ? result.value : supplier.get();
  }

  public static Object collect(BaseStream<?, ?> stream, Collector<Object, Object, ?> collector) {
    Pipeline pipeline = Pipeline.of(stream);
    Set<Collector.Characteristics> traits = collector.characteristics();
    Supplier<Object> supplier = collector.supplier();
    BiConsumer<Object, Object> accumulator = collector.accumulator();
    Cursor result;
    if (!pipeline.isParallel()
        || !traits.contains(Collector.Characteristics.CONCURRENT)
        || !traits.contains(Collector.Characteristics.UNORDERED)) {
      result = reduced(pipeline, supplier, into(accumulator), collector.combiner());
    } else if (Steps.overrides(accumulator, "accept")) {
      Object shared = supplier.get();
      Cursor same = reduced(pipeline, () -> shared, into(accumulator), (one, other) -> shared);
      result = new Cursor.OfList(Collections.singletonList(same.advance() ? same.value : shared));
    } else {
      // The JDK's concurrent collectors take real locks, so only one thread may be in them.
      Cursor elements = pipeline.open(new Demand(Long.MAX_VALUE, false, true));
      result = new Fold(supplier, into(accumulator)).on(elements);
    }
    Object container = result.advance() ? result.value : supplier.get();
    return traits.contains(Collector.Characteristics.IDENTITY_FINISH)
        ? container
        : collector.finisher().apply(container);
  }

  public static Optional<Object> min(BaseStream<?, ?> stream) {
    return stream instanceof DoubleStream
        ? reduce(stream, (one, other) -> Math.min((Double) one, (Double) other))
        : min(stream, Comparator.comparingLong(number -> ((Number) number).longValue()));
  }

  public static Optional<Object> min(BaseStream<?, ?> stream, Comparator<Object> order) {
    return reduce(stream, least(order, 1));
  }

  public static Optional<Object> max(BaseStream<?, ?> stream) {
    return stream instanceof DoubleStream
        ? reduce(stream, (one, other) -> Math.max((Double) one, (Double) other))
        : max(stream, Comparator.comparingLong(number -> ((Number) number).longValue()));
  }

  public static Optional<Object> max(BaseStream<?, ?> stream, Comparator<Object> order) {
    return reduce(stream, least(order, -1));
  }

  /** As in the JDK, a stream whose size is known does not run. */
  public static long count(BaseStream<?, ?> stream) {
    Pipeline pipeline = Pipeline.of(stream);
    long count = pipeline.size();
    if (count < 0) {
      Cursor elements = pipeline.open();
      for (count = 0; elements.advance(); ) {
        count++;
      }
    }
    return count;
  }

  public static Object sum(BaseStream<?, ?> stream) {
    if (stream instanceof DoubleStream) {
      return ofDoubles(stream).getSum();
    }
    return ofLongs(stream).getSum();
  }

  public static Optional<Object> average(BaseStream<?, ?> stream) {
    if (stream instanceof DoubleStream) {
      DoubleSummaryStatistics all = ofDoubles(stream);
      return all.getCount() == 0 ? Optional.empty() : Optional.of(all.getAverage());
    }
    LongSummaryStatistics all = ofLongs(stream);
    return all.getCount() == 0 ? Optional.empty() : Optional.of(all.getAverage());
  }

  public static Object summaryStatistics(BaseStream<?, ?> stream) {
    if (!(stream instanceof IntStream)) {
      return stream instanceof LongStream ? ofLongs(stream) : ofDoubles(stream);
    }
    IntSummaryStatistics all = new IntSummaryStatistics();
    forEachOrdered(stream, number -> all.accept((Integer) number));
    return all;
  }

  public static boolean anyMatch(BaseStream<?, ?> stream, Function<Object, Boolean> test) {
    return found(filter(stream, test), false).advance();
  }

  public static boolean allMatch(BaseStream<?, ?> stream, Function<Object, Boolean> test) {
    return !found(Pipeline.of(stream).then(new Filter(test, false)), false).advance();
  }

  public static boolean noneMatch(BaseStream<?, ?> stream, Function<Object, Boolean> test) {
    return !anyMatch(stream, test);
  }

  public static Optional<Object> findFirst(BaseStream<?, ?> stream) {
    return first(found(Pipeline.of(stream), false));
  }

  public static Optional<Object> findAny(BaseStream<?, ?> stream) {
    return first(found(Pipeline.of(stream), true));
  }

  public static OptionalInt asOptionalInt(Optional<Integer> number) {
    return number.isPresent() ? OptionalInt.of(number.get()) : OptionalInt.empty();
  }

  public static OptionalLong asOptionalLong(Optional<Long> number) {
    return number.isPresent() ? OptionalLong.of(number.get()) : OptionalLong.empty();
  }

  public static OptionalDouble asOptionalDouble(Optional<Double> number) {
    return number.isPresent() ? OptionalDouble.of(number.get()) : OptionalDouble.empty();
  }

  /** Folds each batch, and then combines their results from left to right. */
  static Cursor reduced(
      Pipeline pipeline,
      @Nullable Supplier<?> start,
      BiFunction<Object, Object, ?> function,
      BiFunction<Object, Object, ?> combiner) {
    return new Fold(null, combiner).on(pipeline.then(new Fold(start, function)).open());
  }

  static Cursor found(Pipeline pipeline, boolean any) {
    return pipeline.open(new Demand(1, true, any));
  }

  private static Optional<Object> first(Cursor cursor) {
    return cursor.advance() ? Optional.of(cursor.value) : Optional.empty();
  }

  /** Returns a stream whose pipeline, if it has one, knows whether it is parallel. */
  private static BaseStream<?, ?> alike(BaseStream<?, ?> stream) {
    if (Pipeline.behind(stream) == null) {
      return stream;
    }
    Pipeline pipeline = Pipeline.of(stream);
    if (stream instanceof IntStream) {
      return pipeline.asIntStream();
    } else if (stream instanceof LongStream) {
      return pipeline.asLongStream();
    }
    return stream instanceof DoubleStream ? pipeline.asDoubleStream() : pipeline.asStream();
  }

  private static LongSummaryStatistics ofLongs(BaseStream<?, ?> stream) {
    LongSummaryStatistics all = new LongSummaryStatistics();
    forEachOrdered(stream, number -> all.accept(((Number) number).longValue()));
    return all;
  }

  private static DoubleSummaryStatistics ofDoubles(BaseStream<?, ?> stream) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    forEachOrdered(stream, number -> all.accept((Double) number));
    return all;
  }

  private static BiFunction<Object, Object, ?> into(BiConsumer<Object, Object> accumulator) {
    return new BiFunction<>() {
      @Override
      public Object apply(Object container, Object element) {
        accumulator.accept(container, element);
        return container;
      }
    };
  }

  /** Of two that are equal, it keeps the earlier. */
  private static BiFunction<Object, Object, ?> least(Comparator<Object> order, int sign) {
    return new BiFunction<>() {
      @Override
      public Object apply(Object one, Object other) {
        return sign * Integer.signum(order.compare(one, other)) <= 0 ? one : other;
      }
    };
  }

  private static long notNegative(long count) {
    if (count < 0) {
      throw new IllegalArgumentException(Long.toString(count));
    }
    return count;
  }
}
