package org.syncgrade.engine.library;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the elements of a running stream one by one. Numbers are boxed. */
abstract class Cursor {
  /** The element that it has advanced to. */
  @Nullable Object value;

  /** Moves to the next element, and tells whether there is one. */
  abstract boolean advance();

  /** Takes up to a number of elements. */
  final List<@Nullable Object> take(long most) {
    List<@Nullable Object> taken = new ArrayList<>();
    for (long count = 0; count < most && advance(); count++) {
      taken.add(value);
    }
    return taken;
  }

  final List<@Nullable Object> rest() {
    return take(Long.MAX_VALUE);
  }

  /** Advances to an element, for a subclass to return from {@link #advance}. */
  final boolean give(@Nullable Object element) {
    value = element;
    return true;
  }

  /** Goes through a list that only the library has. */
  static final class OfList extends Cursor {
    private final List<?> elements;
    private int next;

    OfList(List<?> elements) {
      this.elements = elements;
    }

    @Override
    boolean advance() {
      return next < elements.size() && give(elements.get(next++));
    }
  }
}
