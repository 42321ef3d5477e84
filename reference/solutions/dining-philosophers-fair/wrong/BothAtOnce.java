// loses: starvation-free
// A neighbour can take a fork again each time before the woken philosopher looks.

import org.syncgrade.api.DiningTable;

public class BothAtOnce implements DiningTable {
  private final boolean[] taken;

  public BothAtOnce(int n) {
    taken = new boolean[n];
  }

  public synchronized void pickUp(int philosopher) throws InterruptedException {
    int right = (philosopher + 1) % taken.length;
    while (taken[philosopher] || taken[right]) {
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
