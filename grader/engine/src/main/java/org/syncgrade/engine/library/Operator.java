package org.syncgrade.engine.library;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * One operation of a stream. That of a pipeline is only a pattern: each batch of a parallel stream
 * gets a copy. These are classes, since the library's lambdas cannot yield.
 */
@SuppressWarnings(
    "NullAway") // The elements of a stream, and what its functions return, may be null.
abstract class Operator extends Cursor implements Cloneable {
  Cursor upstream;

  /** Returns a copy that takes its elements from a cursor. */
  final Operator on(Cursor source) {
    try {
      Operator copy = (Operator) clone();
      copy.upstream = source;
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Replaces each element. */
  static final class Mapping extends Operator {
    private final Function<Object, ?> function;

    Mapping(Function<Object, ?> function) {
      this.function = function;
    }

    @Override
    boolean advance() {
      return upstream.advance() && give(function.apply(upstream.value));
    }
  }

  /** Keeps the elements for which a test has a certain answer. */
  static final class Filter extends Operator {
    private final Function<Object, Boolean> test;
    private final boolean kept;

    Filter(Function<Object, Boolean> test, boolean kept) {
      this.test = test;
      this.kept = kept;
    }

    @Override
    boolean advance() {
      while (upstream.advance()) {
        if (test.apply(upstream.value) == kept) {
          return give(upstream.value);
        }
      }
      return false;
    }
  }

  /** Shows each element to an action, and passes it on. */
  static final class Peek extends Operator {
    private final Consumer<Object> action;

    Peek(Consumer<Object> action) {
      this.action = action;
    }

    @Override
    boolean advance() {
      if (!upstream.advance()) {
        return false;
      }
      action.accept(upstream.value);
      return give(upstream.value);
    }
  }

  /** Gives each element to an action, and passes nothing on. */
  static final class ForEach extends Operator {
    private final Consumer<Object> action;

    ForEach(Consumer<Object> action) {
      this.action = action;
    }

    @Override
    boolean advance() {
      while (upstream.advance()) {
        action.accept(upstream.value);
      }
      return false;
    }
  }

  /** Replaces each element, which is a stream or null, with that stream's elements. */
  static final class Flatten extends Operator {
    private BaseStream<?, ?> stream;
    private Cursor inner;

    @Override
    boolean advance() {
      while (inner == null || !inner.advance()) {
        if (stream != null) {
          stream.close();
        }
        stream = null;
        inner = null;
        if (!upstream.advance()) {
          return false;
        }
        stream = (BaseStream<?, ?>) upstream.value;
        inner = stream == null ? null : Pipeline.of(stream.sequential()).open();
      }
      return give(inner.value);
    }
  }

  /** Replaces each element with those that a function hands back. */
  @SuppressWarnings("overloads") // Nothing calls the andThen that it inherits several times.
  static final class MapMulti extends Operator
      implements Consumer<Object>, IntConsumer, LongConsumer, DoubleConsumer {
    private final BiConsumer<Object, Object> function;
    private List<Object> handed;
    private Cursor inner;

    MapMulti(BiConsumer<Object, Object> function) {
      this.function = function;
    }

    @Override
    boolean advance() {
      while (inner == null || !inner.advance()) {
        if (!upstream.advance()) {
          return false;
        }
        handed = new ArrayList<>();
        function.accept(upstream.value, this);
        inner = new OfList(handed);
      }
      return give(inner.value);
    }

    @Override
    public void accept(Object element) {
      handed.add(element);
    }

    @Override
    public void accept(int element) {
      handed.add(element);
    }

    @Override
    public void accept(long element) {
      handed.add(element);
    }

    @Override
    public void accept(double element) {
      handed.add(element);
    }
  }

  /** Gives one value for all of its elements. Without a start, it gives none for none. */
  static final class Fold extends Operator {
    private final Supplier<?> start;
    private final BiFunction<Object, Object, ?> function;
    private boolean given;

    Fold(@Nullable Supplier<?> start, BiFunction<Object, Object, ?> function) {
      this.start = start;
      this.function = function;
    }

    @Override
    boolean advance() {
      if (given || (start == null && !upstream.advance())) {
        return false;
      }
      given = true;
      value = start == null ? upstream.value : start.get();
      while (upstream.advance()) {
        value = function.apply(value, upstream.value);
      }
      return true;
    }
  }
}
