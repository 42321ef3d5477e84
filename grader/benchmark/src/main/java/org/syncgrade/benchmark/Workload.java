package org.syncgrade.benchmark;

import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.Buffer;
import org.syncgrade.api.IdLock;
import org.syncgrade.api.Sem;

/** The test that an instructor would write for Lincheck, on one new solution. */
final class Workload {
  private final Object solution;
  private final int threads;
  private final int rounds;

  /** The threads in the critical section, or a bit for each item taken. */
  private final AtomicInteger seen = new AtomicInteger();

  Workload(Object solution, int threads, int rounds) {
    this.solution = solution;
    this.threads = threads;
    this.rounds = rounds;
  }

  /** Makes the calls of one thread. */
  void play(int me) {
    try {
      for (int round = 0; round < rounds; round++) {
        if (solution instanceof IdLock lock) {
          lock.lock(me);
          criticalSection();
          lock.unlock(me);
        } else if (solution instanceof Sem semaphore) {
          semaphore.acquire();
          criticalSection();
          semaphore.release();
        } else {
          putOrTake(me, round);
        }
      }
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private void criticalSection() {
    require(seen.incrementAndGet() == 1);
    seen.decrementAndGet();
  }

  private void putOrTake(int me, int round) throws InterruptedException {
    @SuppressWarnings("unchecked") // It holds what is put into it.
    Buffer<Integer> buffer = (Buffer<Integer>) solution;
    if (me < threads / 2) {
      buffer.put(1 << (me * rounds + round));
    } else {
      int item = buffer.take();
      require((seen.getAndAdd(item) & item) == 0);
    }
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalStateException("unsafe");
    }
  }
}
