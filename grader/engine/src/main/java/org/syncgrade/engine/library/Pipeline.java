package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.jdk.JdkClass;
import org.syncgrade.engine.library.Batches.Demand;
import org.syncgrade.engine.library.StatefulOperator.Limit;
import org.syncgrade.engine.library.StatefulOperator.Skip;
import org.syncgrade.engine.library.StatefulOperator.TakeWhile;

/**
 * The source and the operations of a stream. The program holds a real stream that has the pipeline
 * as its spliterator, and that keeps track of {@code parallel}, {@code onClose} and a second use.
 * None of the real stream's own operations is run in parallel.
 */
public final class Pipeline extends Spliterators.AbstractSpliterator<@Nullable Object> {
  private final List<Operator> operators = new ArrayList<>();
  private final Cursor source;
  private boolean parallel;

  /** The streams that it was made from, which are closed with it. */
  private List<BaseStream<?, ?>> origins = List.of();

  private @Nullable Cursor opened;

  Pipeline(Cursor source, boolean parallel) {
    super(Long.MAX_VALUE, ORDERED);
    this.source = source;
    this.parallel = parallel;
  }

  /** Uses up a stream, and returns its pipeline. */
  static Pipeline of(BaseStream<?, ?> stream) {
    Pipeline made = behind(stream);
    boolean parallel = stream.isParallel();
    Spliterator<?> elements = stream.sequential().spliterator();
    Pipeline pipeline =
        made != null && made.opened == null
            ? made
            : new Pipeline(new StreamSource(elements), parallel);
    pipeline.parallel = parallel;
    pipeline.origins = List.of(stream);
    return pipeline;
  }

  /** Returns null for a stream that the JDK has made, and that has no operations yet. */
  static @Nullable Pipeline behind(BaseStream<?, ?> stream) {
    Object behind = stream;
    while (behind instanceof BaseStream) {
      behind = JdkClass.of(behind).behind(behind);
    }
    return behind instanceof Pipeline made ? made : null;
  }

  /** Returns the pipeline that has the elements of one stream, and then those of another. */
  static Pipeline of(BaseStream<?, ?> one, BaseStream<?, ?> other) {
    boolean parallel = one.isParallel() || other.isParallel();
    Cursor first = of(one).open();
    Cursor second = of(other).open();
    Cursor both =
        new Cursor() {
          private Cursor current = first;

          @Override
          boolean advance() {
            while (!current.advance()) {
              if (current == second) {
                return false;
              }
              current = second;
            }
            return give(current.value);
          }
        };
    Pipeline pipeline = new Pipeline(both, parallel);
    pipeline.origins = List.of(one, other);
    return pipeline;
  }

  public Stream<@Nullable Object> asStream() {
    Stream<@Nullable Object> stream = StreamSupport.stream(this, parallel);
    for (BaseStream<?, ?> origin : origins) {
      stream = stream.onClose(origin::close);
    }
    return stream;
  }

  public IntStream asIntStream() {
    return asStream().mapToInt(number -> ((Number) requireNonNull(number)).intValue());
  }

  public LongStream asLongStream() {
    return asStream().mapToLong(number -> ((Number) requireNonNull(number)).longValue());
  }

  public DoubleStream asDoubleStream() {
    return asStream().mapToDouble(number -> ((Number) requireNonNull(number)).doubleValue());
  }

  @Override
  public boolean tryAdvance(Consumer<? super @Nullable Object> action) {
    opened = opened == null ? open(new Demand(Long.MAX_VALUE, true, false)) : opened;
    boolean advanced = opened.advance();
    if (advanced) {
      action.accept(opened.value);
    }
    return advanced;
  }

  Pipeline then(Operator operator) {
    operators.add(operator);
    return this;
  }

  boolean isParallel() {
    return parallel;
  }

  /** Returns how many elements it has, or -1 if only running it would tell. */
  long size() {
    return source instanceof StreamSource known && areOneToOne(operators) ? known.size() : -1;
  }

  /** Returns all its elements, in order. Nothing runs before the cursor advances. */
  Cursor open() {
    return open(new Demand(Long.MAX_VALUE, false, false));
  }

  Cursor open(Demand demand) {
    Cursor cursor = source;
    List<Operator> stateless = new ArrayList<>();
    for (int i = 0; i < operators.size(); i++) {
      Operator operator = operators.get(i);
      boolean slices = operator instanceof Limit || operator instanceof Skip;
      // A slice is taken before what keeps the positions, so that only its elements are computed.
      if (!parallel || (slices && areOneToOne(stateless))) {
        cursor = operator.on(cursor);
      } else if (operator instanceof StatefulOperator) {
        long most = operator instanceof Limit limit ? limit.left : Long.MAX_VALUE;
        boolean endsEarly = demand.endsEarly() || endsEarly(operators.subList(i, operators.size()));
        cursor = operator.on(split(cursor, stateless, new Demand(most, endsEarly, false)));
        stateless = new ArrayList<>();
      } else {
        stateless.add(operator);
      }
    }
    return parallel ? split(cursor, stateless, demand) : cursor;
  }

  private static Cursor split(Cursor upstream, List<Operator> stateless, Demand demand) {
    return stateless.isEmpty() && !demand.anyOrder()
        ? upstream
        : new Batches(upstream, stateless, demand);
  }

  private static boolean areOneToOne(List<Operator> operators) {
    return operators.stream()
        .allMatch(one -> one instanceof Operator.Mapping || one instanceof Operator.Peek);
  }

  private static boolean endsEarly(List<Operator> operators) {
    return operators.stream().anyMatch(one -> one instanceof Limit || one instanceof TakeWhile);
  }
}
