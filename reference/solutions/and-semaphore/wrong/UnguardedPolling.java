// loses: race-free, no-busy-wait
// A waiter watches the values from outside the monitor, and never blocks.

import org.syncgrade.api.AndSemaphores;

public class UnguardedPolling implements AndSemaphores {
  private final int[] value;

  public UnguardedPolling(int[] initial) {
    value = initial.clone();
  }

  public void acquireAll(int... ids) {
    while (!available(ids) || !tryAcquireAll(ids)) {
      Thread.yield();
    }
  }

  public synchronized void releaseAll(int... ids) {
    for (int id : ids) {
      value[id]++;
    }
  }

  private synchronized boolean tryAcquireAll(int[] ids) {
    if (!available(ids)) {
      return false;
    }
    for (int id : ids) {
      value[id]--;
    }
    return true;
  }

  private boolean available(int[] ids) {
    for (int id : ids) {
      if (value[id] < 1) {
        return false;
      }
    }
    return true;
  }
}
