package org.syncgrade.engine.library;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An operation of a stream that must see all batches in order, and so runs in one thread. */
@SuppressWarnings("NullAway") // The elements of a stream may be null.
abstract class StatefulOperator extends Operator {
  /** Stands for {@code limit}. */
  static final class Limit extends StatefulOperator {
    long left;

    Limit(long count) {
      left = count;
    }

    @Override
    boolean advance() {
      if (left == 0 || !upstream.advance()) {
        return false;
      }
      left--;
      return give(upstream.value);
    }
  }

  /** Stands for {@code skip}. */
  static final class Skip extends StatefulOperator {
    private long left;

    Skip(long count) {
      left = count;
    }

    @Override
    boolean advance() {
      while (left > 0 && upstream.advance()) {
        left--;
      }
      return left == 0 && upstream.advance() && give(upstream.value);
    }
  }

  /** Stands for {@code takeWhile}. */
  static final class TakeWhile extends StatefulOperator {
    private final Function<Object, Boolean> test;
    private boolean ended;

    TakeWhile(Function<Object, Boolean> test) {
      this.test = test;
    }

    @Override
    boolean advance() {
      ended = ended || !upstream.advance() || !test.apply(upstream.value);
      return !ended && give(upstream.value);
    }
  }

  /** Stands for {@code dropWhile}. */
  static final class DropWhile extends StatefulOperator {
    private final Function<Object, Boolean> test;
    private boolean begun;

    DropWhile(Function<Object, Boolean> test) {
      this.test = test;
    }

    @Override
    boolean advance() {
      while (upstream.advance()) {
        if (begun || !test.apply(upstream.value)) {
          begun = true;
          return give(upstream.value);
        }
      }
      return false;
    }
  }

  /** Stands for {@code distinct}. */
  static final class Distinct extends StatefulOperator {
    private Set<Object> seen;

    @Override
    boolean advance() {
      seen = seen == null ? new LinkedHashSet<>() : seen;
      while (upstream.advance()) {
        if (seen.add(upstream.value)) {
          return give(upstream.value);
        }
      }
      return false;
    }
  }

  /** Stands for {@code sorted}. */
  static final class Sorted extends StatefulOperator {
    private final Comparator<Object> order;
    private Cursor sorted;

    Sorted(@Nullable Comparator<Object> order) {
      this.order = order;
    }

    @Override
    boolean advance() {
      if (sorted == null) {
        Object[] all = upstream.rest().toArray();
        Arrays.sort(all, order);
        sorted = new OfList(Arrays.asList(all));
      }
      return sorted.advance() && give(sorted.value);
    }
  }
}
