// loses: safety, spurious-wakeups
// Any release wakes every waiter, and none looks again.

import org.syncgrade.api.AndSemaphores;

public class IfForWhile implements AndSemaphores {
  private final int[] value;

  public IfForWhile(int[] initial) {
    value = initial.clone();
  }

  public synchronized void acquireAll(int... ids) throws InterruptedException {
    if (!available(ids)) {
      wait();
    }
    for (int id : ids) {
      value[id]--;
    }
  }

  public synchronized void releaseAll(int... ids) {
    for (int id : ids) {
      value[id]++;
    }
    notifyAll();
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
