package org.syncgrade.api;

/** Groups threads into molecules of two hydrogen atoms and one oxygen atom. */
public interface Water {
  /** Waits for a molecule to be part of, and then runs {@code bond} once. */
  void hydrogen(Runnable bond) throws InterruptedException;

  /** Waits for a molecule to be part of, and then runs {@code bond} once. */
  void oxygen(Runnable bond) throws InterruptedException;
}
