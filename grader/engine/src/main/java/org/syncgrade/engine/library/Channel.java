package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.InterruptCheck;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Waiting;

/**
 * A blocking queue. It repeats what {@code AbstractQueue} has, as a thread cannot yield in that.
 */
public abstract class Channel<E> extends AbstractQueue<E> implements BlockingQueue<E> {
  final Queue<E> items;
  final int capacity;

  /** Whether a pool's threads take their tasks from it, which gets no line in a trace. */
  boolean servesPool;

  /** The thread that has the queue's lock while the queue calls its items. */
  private @Nullable Thread user;

  Channel(Queue<E> items, int capacity) {
    if (capacity <= 0) {
      throw new IllegalArgumentException();
    }
    this.items = items;
    this.capacity = capacity;
  }

  @Override
  public void put(E item) throws InterruptedException {
    insert("put", item, Steps.UNTIMED);
  }

  @Override
  public boolean offer(E item, long time, TimeUnit unit) throws InterruptedException {
    return insert("offer", item, Steps.timeout(time, unit));
  }

  @Override
  public boolean offer(E item) {
    requireNonNull(item);
    change("offer");
    return Steps.show(admit(item));
  }

  @Override
  public boolean add(E item) {
    if (Steps.overrides(this, "offer")) {
      return added(offer(item));
    }
    requireNonNull(item);
    change("add");
    return added(admit(Steps.show(item)));
  }

  @Override
  public boolean addAll(Collection<? extends E> more) {
    List<E> copy = ProgramCollections.copy(other(more));
    for (E item : copy) {
      add(item);
    }
    return !copy.isEmpty();
  }

  @Override
  public E take() throws InterruptedException {
    return present(extract("take", Steps.UNTIMED));
  }

  @Override
  public @Nullable E poll(long time, TimeUnit unit) throws InterruptedException {
    return extract("poll", Steps.timeout(time, unit));
  }

  @Override
  public @Nullable E poll() {
    change("poll");
    return handOut(isDue() ? removeHead() : null);
  }

  @Override
  public E remove() {
    return present(poll());
  }

  @Override
  public boolean remove(@Nullable Object item) {
    change("remove");
    return removeAt(indexOf(item, true));
  }

  @Override
  public @Nullable E peek() {
    look("peek");
    return Steps.showIfAny(visible().peek());
  }

  @Override
  public E element() {
    return present(peek());
  }

  @Override
  public int size() {
    look("size");
    return Steps.show(visible().size());
  }

  @Override
  public boolean isEmpty() {
    look("isEmpty");
    return Steps.show(visible().isEmpty());
  }

  @Override
  public int remainingCapacity() {
    look("remainingCapacity");
    return Steps.show(capacity - items.size());
  }

  @Override
  public boolean contains(@Nullable Object item) {
    look("contains");
    return Steps.show(indexOf(item, true) >= 0);
  }

  @Override
  public void clear() {
    change("clear");
    while (!visible().isEmpty()) {
      removeAt(0);
    }
  }

  @Override
  public int drainTo(Collection<? super E> sink) {
    return drainTo(sink, Integer.MAX_VALUE);
  }

  @Override
  public int drainTo(Collection<? super E> sink, int most) {
    other(sink);
    change("drainTo");
    List<E> drained = new ArrayList<>();
    while (drained.size() < most && isDue()) {
      drained.add(removeHead());
    }
    for (E item : drained) {
      ProgramCollections.add(sink, item);
    }
    return drained.size();
  }

  @Override
  public Iterator<E> iterator() {
    look("iterator");
    return new Cursor(false);
  }

  /** It promises no size, since the queue may change between two steps. */
  @Override
  public Spliterator<E> spliterator() {
    return Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED);
  }

  /** Returns the items that count as being in the queue. */
  Queue<E> visible() {
    return items;
  }

  /** Tells whether there is an item that may be taken now. */
  boolean isDue() {
    return !items.isEmpty();
  }

  /** Puts an item in if that takes no waiting. */
  boolean admit(E item) {
    lock();
    try {
      return items.size() < capacity && items.add(item);
    } finally {
      unlock(items instanceof PriorityQueue);
    }
  }

  E removeHead() {
    lock();
    try {
      return items.remove();
    } finally {
      unlock(items instanceof PriorityQueue);
    }
  }

  /** Takes a position in the order of iteration, or -1 for none. */
  boolean removeAt(int position) {
    if (position < 0) {
      return false;
    }
    Iterator<E> cursor = items.iterator();
    for (int i = 0; i <= position; i++) {
      cursor.next();
    }
    lock();
    try {
      cursor.remove();
      return true;
    } finally {
      unlock(items instanceof PriorityQueue);
    }
  }

  boolean insert(String method, E item, long timeout) throws InterruptedException {
    requireNonNull(item);
    return awaitRoom(method, timeout) && admit(Steps.show(item));
  }

  @Nullable E extract(String method, long timeout) throws InterruptedException {
    return handOut(awaitItem(method, timeout) ? removeHead() : null);
  }

  InterruptCheck interruptCheck(boolean putting, boolean timed) {
    return InterruptCheck.FIRST;
  }

  /** Does what {@link #change} does within the present step, if nobody has the lock. */
  final void enter() {
    if (user == null) {
      Steps.order(this, Access.UPDATE);
    } else {
      change("");
    }
  }

  final void look(String method) {
    Thread caller = Thread.currentThread();
    Steps.readOnce(this, method, () -> user == null || user == caller);
  }

  final void change(String method) {
    Thread caller = Thread.currentThread();
    Steps.updateOnce(this, method, () -> user == null || user == caller);
  }

  final boolean awaitRoom(String method, long timeout) throws InterruptedException {
    InterruptCheck check = interruptCheck(true, timeout != Steps.UNTIMED);
    return await(method, Waiting.SIGNAL, timeout, check, () -> items.size() < capacity);
  }

  final boolean awaitItem(String method, long timeout) throws InterruptedException {
    InterruptCheck check = interruptCheck(false, timeout != Steps.UNTIMED);
    return awaitAsTaker(method, timeout, check, () -> !items.isEmpty());
  }

  final boolean awaitAsTaker(
      String method, long timeout, InterruptCheck check, BooleanSupplier condition)
      throws InterruptedException {
    return servesPool
        ? await("", Waiting.TASK, timeout, check, condition)
        : await(method, Waiting.SIGNAL, timeout, check, condition);
  }

  final boolean await(
      String method, Waiting waiting, long timeout, InterruptCheck check, BooleanSupplier condition)
      throws InterruptedException {
    return Steps.updateWhen(
        this, method, waiting, timeout, check, () -> user == null && condition.getAsBoolean());
  }

  /** Returns the position of the first or last item that is equal to this one, or -1. */
  final int indexOf(@Nullable Object wanted, boolean first) {
    List<E> all = new ArrayList<>(visible());
    lock();
    try {
      for (int i = 0; wanted != null && i < all.size(); i++) {
        int position = first ? i : all.size() - 1 - i;
        if (wanted.equals(all.get(position))) {
          return position;
        }
      }
      return -1;
    } finally {
      unlock(true);
    }
  }

  /** Keeps other threads out while an item's own code runs, which may yield. */
  final void lock() {
    user = Thread.currentThread();
  }

  final void unlock(boolean calledItems) {
    user = null;
    if (calledItems) {
      Steps.order(this, Access.RELEASE);
    }
  }

  final @Nullable E handOut(@Nullable E item) {
    if (item != null) {
      Steps.worked();
    }
    return Steps.showIfAny(item);
  }

  final E present(@Nullable E item) {
    if (item == null) {
      throw new NoSuchElementException();
    }
    return item;
  }

  static boolean added(boolean hadRoom) {
    if (!hadRoom) {
      throw new IllegalStateException("Queue full");
    }
    return true;
  }

  private <C> C other(C collection) {
    if (requireNonNull(collection) == this) {
      throw new IllegalArgumentException();
    }
    return collection;
  }

  /** Goes through a copy of the items. It removes the very item that it gave, not an equal one. */
  final class Cursor implements Iterator<E> {
    private final ListIterator<E> copy;
    private final boolean descending;
    private int lastAt = -1;
    private @Nullable E last;

    Cursor(boolean descending) {
      copy = new ArrayList<>(visible()).listIterator(descending ? visible().size() : 0);
      this.descending = descending;
    }

    @Override
    public boolean hasNext() {
      return descending ? copy.hasPrevious() : copy.hasNext();
    }

    @Override
    public E next() {
      lastAt = descending ? copy.previousIndex() : copy.nextIndex();
      last = descending ? copy.previous() : copy.next();
      return last;
    }

    @Override
    public void remove() {
      copy.remove();
      change("remove");
      List<E> all = new ArrayList<>(items);
      int found = -1;
      // One object may be in the queue twice, and then its old place tells which is meant.
      for (int i = 0; i < all.size(); i++) {
        found = all.get(i) == last && (found < 0 || i <= lastAt) ? i : found;
      }
      removeAt(found);
    }
  }
}
