package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.InterruptCheck;
import org.syncgrade.engine.model.Steps;

/** Stands for its namesake, and for {@code BlockingDeque}. */
public class LinkedBlockingDeque<E> extends Channel<E> implements Deque<E> {
  private final Deque<E> ends;

  public LinkedBlockingDeque() {
    this(Integer.MAX_VALUE);
  }

  public LinkedBlockingDeque(int capacity) {
    this(new ArrayDeque<>(), capacity);
  }

  public LinkedBlockingDeque(Collection<? extends E> first) {
    this(new ArrayDeque<>(first), Integer.MAX_VALUE);
  }

  private LinkedBlockingDeque(Deque<E> ends, int capacity) {
    super(ends, capacity);
    this.ends = ends;
  }

  public void putFirst(E item) throws InterruptedException {
    insertFirst("putFirst", item, Steps.UNTIMED);
  }

  public void putLast(E item) throws InterruptedException {
    put(item);
  }

  public boolean offerFirst(E item, long time, TimeUnit unit) throws InterruptedException {
    return insertFirst("offerFirst", item, Steps.timeout(time, unit));
  }

  @Override
  public boolean offerFirst(E item) {
    requireNonNull(item);
    Steps.update(this, "offerFirst");
    return Steps.show(hasRoom() && ends.offerFirst(item));
  }

  public boolean offerLast(E item, long time, TimeUnit unit) throws InterruptedException {
    return offer(item, time, unit);
  }

  @Override
  public boolean offerLast(E item) {
    return offer(item);
  }

  public E takeFirst() throws InterruptedException {
    return take();
  }

  public E takeLast() throws InterruptedException {
    return present(extractLast("takeLast", Steps.UNTIMED));
  }

  public @Nullable E pollFirst(long time, TimeUnit unit) throws InterruptedException {
    return poll(time, unit);
  }

  @Override
  public @Nullable E pollFirst() {
    return poll();
  }

  public @Nullable E pollLast(long time, TimeUnit unit) throws InterruptedException {
    return extractLast("pollLast", Steps.timeout(time, unit));
  }

  @Override
  public @Nullable E pollLast() {
    Steps.read(this, "pollLast");
    return handOut(ends.pollLast());
  }

  @Override
  public void addFirst(E item) {
    if (!offerFirst(item)) {
      throw new IllegalStateException("Deque full");
    }
  }

  @Override
  public void addLast(E item) {
    add(item);
  }

  @Override
  public E removeFirst() {
    return remove();
  }

  @Override
  public E removeLast() {
    return present(pollLast());
  }

  @Override
  public E getFirst() {
    return element();
  }

  @Override
  public E getLast() {
    return present(peekLast());
  }

  @Override
  public @Nullable E peekFirst() {
    return peek();
  }

  @Override
  public @Nullable E peekLast() {
    Steps.read(this, "peekLast");
    return Steps.showIfAny(ends.peekLast());
  }

  @Override
  public boolean removeFirstOccurrence(Object item) {
    return remove(item);
  }

  @Override
  public boolean removeLastOccurrence(Object item) {
    Steps.update(this, "removeLastOccurrence");
    return ends.removeLastOccurrence(item);
  }

  @Override
  public void push(E item) {
    addFirst(item);
  }

  @Override
  public E pop() {
    return remove();
  }

  @Override
  public Iterator<E> descendingIterator() {
    Steps.read(this, "descendingIterator");
    return new ArrayDeque<>(ends).descendingIterator();
  }

  @Override
  InterruptCheck checkOfPut(boolean timed) {
    return timed ? InterruptCheck.FIRST : InterruptCheck.WHEN_WAITING;
  }

  @Override
  InterruptCheck checkOfTake(boolean timed) {
    return checkOfPut(timed);
  }

  private boolean insertFirst(String method, E item, long timeout) throws InterruptedException {
    requireNonNull(item);
    return awaitRoom(method, timeout) && ends.offerFirst(Steps.show(item));
  }

  private @Nullable E extractLast(String method, long timeout) throws InterruptedException {
    awaitItem(method, timeout);
    return handOut(ends.pollLast());
  }
}
