package org.syncgrade.api;

/** Six steps that must run in a given partial order, one thread each. */
public interface PrecedenceGraph {
  /** Runs {@code work} once, after the work of every predecessor of {@code step}, from 1 to 6. */
  void run(int step, Runnable work) throws InterruptedException;
}
