package org.syncgrade.engine.library;

/** A task that a {@link ForkJoinPool} is to execute. With no future, a failure ends the worker. */
final class Command extends RecursiveAction {
  private final Runnable task;

  Command(Runnable task) {
    this.task = task;
  }

  @Override
  protected void compute() {
    task.run();
  }

  @Override
  boolean perform() {
    return exec();
  }

  /** A timed {@code invokeAll} or an {@code invokeAny} may be waiting for the task. */
  @Override
  void abandon() {
    super.abandon();
    if (task instanceof FutureTask<?> future) {
      future.cancel(false);
    }
  }
}
