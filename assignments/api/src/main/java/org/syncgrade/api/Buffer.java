package org.syncgrade.api;

/** A first-in, first-out buffer of fixed capacity. */
public interface Buffer<T> {
  /** Waits for room and adds the item. */
  void put(T item) throws InterruptedException;

  /** Waits for an item and removes the oldest. */
  T take() throws InterruptedException;
}
