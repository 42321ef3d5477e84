package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.AbstractQueue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.InterruptCheck;
import org.syncgrade.engine.model.Steps;

/**
 * A blocking queue. It repeats what {@code AbstractQueue} has, as a thread cannot yield in that.
 */
public abstract class Channel<E> extends AbstractQueue<E> implements BlockingQueue<E> {
  final Queue<E> items;
  final int capacity;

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
    Steps.update(this, "offer");
    return Steps.show(hasRoom() && items.add(item));
  }

  @Override
  public boolean add(E item) {
    requireNonNull(item);
    Steps.update(this, "add");
    if (!hasRoom()) {
      throw new IllegalStateException("Queue full");
    }
    return items.add(Steps.show(item));
  }

  @Override
  public boolean addAll(Collection<? extends E> more) {
    for (E item : more) {
      add(item);
    }
    return !more.isEmpty();
  }

  @Override
  public E take() throws InterruptedException {
    return requireNonNull(extract("take", Steps.UNTIMED));
  }

  @Override
  public @Nullable E poll(long time, TimeUnit unit) throws InterruptedException {
    return extract("poll", Steps.timeout(time, unit));
  }

  @Override
  public @Nullable E poll() {
    Steps.read(this, "poll");
    return handOut(items.poll());
  }

  @Override
  public E remove() {
    return present(poll());
  }

  @Override
  public boolean remove(@Nullable Object item) {
    Steps.update(this, "remove");
    return items.remove(item);
  }

  @Override
  public @Nullable E peek() {
    Steps.read(this, "peek");
    return Steps.showIfAny(visible().peek());
  }

  @Override
  public E element() {
    return present(peek());
  }

  @Override
  public int size() {
    Steps.read(this, "size");
    return Steps.show(visible().size());
  }

  @Override
  public boolean isEmpty() {
    Steps.read(this, "isEmpty");
    return Steps.show(visible().isEmpty());
  }

  @Override
  public int remainingCapacity() {
    Steps.read(this, "remainingCapacity");
    return Steps.show(capacity - items.size());
  }

  @Override
  public boolean contains(@Nullable Object item) {
    Steps.read(this, "contains");
    return Steps.show(visible().contains(item));
  }

  @Override
  public void clear() {
    Steps.update(this, "clear");
    visible().clear();
  }

  @Override
  public int drainTo(Collection<? super E> sink) {
    return drainTo(sink, Integer.MAX_VALUE);
  }

  @Override
  public int drainTo(Collection<? super E> sink, int most) {
    Steps.update(this, "drainTo");
    List<E> drained = new ArrayList<>();
    while (drained.size() < most && !items.isEmpty()) {
      drained.add(items.remove());
    }
    sink.addAll(drained);
    return drained.size();
  }

  @Override
  public Iterator<E> iterator() {
    Steps.read(this, "iterator");
    return new Cursor(new ArrayDeque<>(visible()));
  }

  /** Returns the items that count as being in the queue. */
  Queue<E> visible() {
    return items;
  }

  /** Tells whether an item can go in without waiting. */
  boolean hasRoom() {
    return items.size() < capacity;
  }

  boolean insert(String method, E item, long timeout) throws InterruptedException {
    requireNonNull(item);
    return awaitRoom(method, timeout) && items.add(Steps.show(item));
  }

  @Nullable E extract(String method, long timeout) throws InterruptedException {
    awaitItem(method, timeout);
    return handOut(items.poll());
  }

  InterruptCheck checkOfPut(boolean timed) {
    return InterruptCheck.FIRST;
  }

  InterruptCheck checkOfTake(boolean timed) {
    return InterruptCheck.FIRST;
  }

  final boolean awaitRoom(String method, long timeout) throws InterruptedException {
    InterruptCheck check = checkOfPut(timeout != Steps.UNTIMED);
    return Steps.updateWhen(this, method, timeout, check, () -> items.size() < capacity);
  }

  final boolean awaitItem(String method, long timeout) throws InterruptedException {
    InterruptCheck check = checkOfTake(timeout != Steps.UNTIMED);
    return Steps.updateWhen(this, method, timeout, check, () -> !items.isEmpty());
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

  private final class Cursor implements Iterator<E> {
    private final Queue<E> rest;
    private @Nullable E last;

    Cursor(Queue<E> rest) {
      this.rest = rest;
    }

    @Override
    public boolean hasNext() {
      return !rest.isEmpty();
    }

    @Override
    public E next() {
      last = rest.remove();
      return last;
    }

    @Override
    public void remove() {
      Channel.this.remove(last);
    }
  }
}
