// loses: race-free, no-busy-wait
// A waiter watches the values from outside the monitor, and never blocks.

import org.syncgrade.api.Demand;
import org.syncgrade.api.SemaphoreSet;

public class UnguardedPolling implements SemaphoreSet {
  private final int[] value;

  public UnguardedPolling(int[] initial) {
    value = initial.clone();
  }

  public void acquire(Demand... demands) {
    while (!met(demands) || !tryAcquire(demands)) {
      Thread.yield();
    }
  }

  public synchronized void release(Demand... demands) {
    for (Demand demand : demands) {
      value[demand.id()] += demand.amount();
    }
  }

  private synchronized boolean tryAcquire(Demand[] demands) {
    if (!met(demands)) {
      return false;
    }
    for (Demand demand : demands) {
      value[demand.id()] -= demand.amount();
    }
    return true;
  }

  private boolean met(Demand[] demands) {
    for (Demand demand : demands) {
      if (value[demand.id()] < demand.threshold()) {
        return false;
      }
    }
    return true;
  }
}
