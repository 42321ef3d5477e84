package org.syncgrade.engine.library;

import java.util.concurrent.ExecutorService;

/** The part of {@code Executors} that needs a {@link ForkJoinPool}, which few programs link. */
public final class WorkStealingPools {
  private WorkStealingPools() {}

  public static ExecutorService newWorkStealingPool() {
    return newWorkStealingPool(Runtime.getRuntime().availableProcessors());
  }

  public static ExecutorService newWorkStealingPool(int parallelism) {
    return new ForkJoinPool(
        parallelism, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, true);
  }
}
