package org.syncgrade.api;

/** Access to shared data for many readers or one writer. */
public interface ReadersWriters {
  /** Waits until the caller may read. */
  void startRead() throws InterruptedException;

  /** Ends the caller's reading. */
  void endRead() throws InterruptedException;

  /** Waits until the caller may write. */
  void startWrite() throws InterruptedException;

  /** Ends the caller's writing. */
  void endWrite() throws InterruptedException;
}
