package org.syncgrade.api;

/** A round table of philosophers, numbered from 0, with a fork between each two. */
public interface DiningTable {
  /** Waits until the philosopher holds both forks. */
  void pickUp(int philosopher) throws InterruptedException;

  /** Puts both forks back. */
  void putDown(int philosopher) throws InterruptedException;
}
