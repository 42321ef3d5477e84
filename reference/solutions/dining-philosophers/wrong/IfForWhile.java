// loses: safety, spurious-wakeups
// A woken philosopher takes the forks without looking at them again.

import org.syncgrade.api.DiningTable;

public class IfForWhile implements DiningTable {
  private final boolean[] taken;

  public IfForWhile(int n) {
    taken = new boolean[n];
  }

  public synchronized void pickUp(int philosopher) throws InterruptedException {
    int right = (philosopher + 1) % taken.length;
    if (taken[philosopher] || taken[right]) {
      wait();
    }
    taken[philosopher] = true;
    taken[right] = true;
  }

  public synchronized void putDown(int philosopher) {
    taken[philosopher] = false;
    taken[(philosopher + 1) % taken.length] = false;
    notifyAll();
  }
}
