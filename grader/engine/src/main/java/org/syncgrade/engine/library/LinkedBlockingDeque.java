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

/**
 * Stands for its namesake, and for {@code BlockingDeque}. A subclass may build the methods of a
 * queue on those of a deque, so these never call those.
 */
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
    insert("putLast", item, Steps.UNTIMED);
  }

  public boolean offerFirst(E item, long time, TimeUnit unit) throws InterruptedException {
    return insertFirst("offerFirst", item, Steps.timeout(time, unit));
  }

  @Override
  public boolean offerFirst(E item) {
    requireNonNull(item);
    change("offerFirst");
    return Steps.show(ends.size() < capacity && ends.offerFirst(item));
  }

  public boolean offerLast(E item, long time, TimeUnit unit) throws InterruptedException {
    return insert("offerLast", item, Steps.timeout(time, unit));
  }

  @Override
  public boolean offerLast(E item) {
    return super.offer(item);
  }

  public E takeFirst() throws InterruptedException {
    return present(extract("takeFirst", Steps.UNTIMED));
  }

  public E takeLast() throws InterruptedException {
    return present(extractLast("takeLast", Steps.UNTIMED));
  }

  public @Nullable E pollFirst(long time, TimeUnit unit) throws InterruptedException {
    return extract("pollFirst", Steps.timeout(time, unit));
  }

  @Override
  public @Nullable E pollFirst() {
    return super.poll();
  }

  public @Nullable E pollLast(long time, TimeUnit unit) throws InterruptedException {
    return extractLast("pollLast", Steps.timeout(time, unit));
  }

  @Override
  public @Nullable E pollLast() {
    change("pollLast");
    return handOut(ends.pollLast());
  }

  @Override
  public void addFirst(E item) {
    added(offerFirst(item));
  }

  @Override
  public void addLast(E item) {
    added(offerLast(item));
  }

  @Override
  public E removeFirst() {
    return present(pollFirst());
  }

  @Override
  public E removeLast() {
    return present(pollLast());
  }

  @Override
  public E getFirst() {
    return present(peekFirst());
  }

  @Override
  public E getLast() {
    return present(peekLast());
  }

  @Override
  public @Nullable E peekFirst() {
    return super.peek();
  }

  @Override
  public @Nullable E peekLast() {
    look("peekLast");
    return Steps.showIfAny(ends.peekLast());
  }

  @Override
  public boolean removeFirstOccurrence(Object item) {
    return super.remove(item);
  }

  @Override
  public boolean removeLastOccurrence(Object item) {
    change("removeLastOccurrence");
    return removeAt(indexOf(item, false));
  }

  @Override
  public void push(E item) {
    addFirst(item);
  }

  @Override
  public E pop() {
    return present(pollFirst());
  }

  @Override
  public Iterator<E> descendingIterator() {
    look("descendingIterator");
    return new Cursor(true);
  }

  @Override
  InterruptCheck interruptCheck(boolean putting, boolean timed) {
    return timed ? InterruptCheck.FIRST : InterruptCheck.WHEN_WAITING;
  }

  private boolean insertFirst(String method, E item, long timeout) throws InterruptedException {
    requireNonNull(item);
    return awaitRoom(method, timeout) && ends.offerFirst(Steps.show(item));
  }

  private @Nullable E extractLast(String method, long timeout) throws InterruptedException {
    return handOut(awaitItem(method, timeout) ? ends.pollLast() : null);
  }
}
