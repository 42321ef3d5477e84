package org.syncgrade.api;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Semaphore;

/** A semaphore whose value is 0 or 1, and whose waiters go in the order of their arrival. */
public final class BinarySemaphore {
  private final Queue<Semaphore> waiters = new ArrayDeque<>();
  private boolean available;

  /** Creates a semaphore with the value 0 or 1. */
  public BinarySemaphore(int initial) {
    if (initial != 0 && initial != 1) {
      throw new IllegalArgumentException("a binary semaphore starts at 0 or 1, not " + initial);
    }
    available = initial == 1;
  }

  /** Waits until the value is 1, and sets it to 0. */
  public void acquire() throws InterruptedException {
    Semaphore turn = new Semaphore(0);
    synchronized (waiters) {
      if (available) {
        available = false;
        return;
      }
      waiters.add(turn);
    }
    try {
      turn.acquire();
    } catch (InterruptedException interrupted) {
      synchronized (waiters) {
        if (!waiters.remove(turn)) {
          release(); // It was handed over already, and must not be lost.
        }
      }
      throw interrupted;
    }
  }

  /** Hands over to the longest waiter. With none it sets the value to 1, even if it was 1. */
  public void release() {
    synchronized (waiters) {
      Semaphore next = waiters.poll();
      if (next == null) {
        available = true;
      } else {
        next.release();
      }
    }
  }
}
