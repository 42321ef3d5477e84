package org.syncgrade.engine.runtime;

/** Watches one thread in the student's loops, each of which has a number. */
public interface LoopListener {
  /** A lap begins. */
  void head(int loop, LoopKind kind);

  /** The thread is about to decide whether to leave. */
  void test(int loop);

  /** A lap ends, and another is sure to follow. */
  void lap(int loop);
}
