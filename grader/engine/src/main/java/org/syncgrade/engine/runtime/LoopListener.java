package org.syncgrade.engine.runtime;

/** Watches the student's loops, each of which has a number. */
public interface LoopListener {
  /** A lap begins. */
  void head(ModelThread thread, int loop, LoopKind kind);

  /** The thread is about to decide whether to leave. */
  void test(ModelThread thread, int loop);

  /** A lap ends, and another is sure to follow. */
  void lap(ModelThread thread, int loop);
}
