package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.InterruptCheck;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Waiting;

/**
 * A queue in which takers wait in line as items do (Scherer and Scott's dual queue). An item goes
 * straight to a taker that waits, so nobody who comes later can get it.
 */
public abstract class DualQueue<E> extends Channel<E> {
  /** One thread's place in line. It is known by its identity. */
  static final class Place<E> {
    @Nullable E item;
  }

  final List<Place<E>> takers = new ArrayList<>();

  /** For each item, the place of the thread that gave it. */
  private final List<Place<E>> givers = new ArrayList<>();

  private final boolean fifo;

  DualQueue(boolean fifo) {
    super(new ArrayDeque<>(), Integer.MAX_VALUE);
    this.fifo = fifo;
  }

  /** Gives an item to a taker that waits, and tells whether there was one. */
  final boolean handOver(E item) {
    if (takers.isEmpty()) {
      return false;
    }
    takers.remove(fifo ? 0 : takers.size() - 1).item = item;
    return true;
  }

  final Place<E> enqueue(E item) {
    Place<E> place = new Place<>();
    items.add(item);
    givers.add(place);
    return place;
  }

  /** Waits until a taker has the item, and tells whether one came before the time-out. */
  final boolean transfer(String method, E item, long timeout) throws InterruptedException {
    requireNonNull(item);
    await(method, Waiting.SIGNAL, Steps.UNTIMED, InterruptCheck.EITHER, () -> true);
    if (handOver(Steps.show(item))) {
      return true;
    }
    Place<E> mine = enqueue(item);
    BooleanSupplier taken = () -> !givers.contains(mine);
    try {
      return timeout != 0 && await("", Waiting.SIGNAL, timeout, InterruptCheck.WHEN_WAITING, taken);
    } finally {
      removeAt(givers.indexOf(mine));
    }
  }

  @Override
  final @Nullable E extract(String method, long timeout) throws InterruptedException {
    awaitAsTaker(timeout == 0 ? method : "", Steps.UNTIMED, InterruptCheck.EITHER, () -> true);
    Place<E> mine = new Place<>();
    if (items.isEmpty()) {
      takers.add(mine);
    } else {
      mine.item = removeHead();
    }
    try {
      if (timeout != 0) {
        awaitAsTaker(method, timeout, InterruptCheck.WHEN_WAITING, () -> mine.item != null);
      }
      return handOut(mine.item);
    } finally {
      takers.remove(mine);
    }
  }

  @Override
  final E removeHead() {
    givers.remove(fifo ? 0 : givers.size() - 1);
    return fifo ? items.remove() : ((Deque<E>) items).removeLast();
  }

  @Override
  final boolean removeAt(int position) {
    return super.removeAt(position) && givers.remove(position) != null;
  }
}
