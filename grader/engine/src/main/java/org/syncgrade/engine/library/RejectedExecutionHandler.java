package org.syncgrade.engine.library;

/** Stands for its namesake. */
public interface RejectedExecutionHandler {
  void rejectedExecution(Runnable task, ThreadPoolExecutor executor);
}
