import org.syncgrade.api.DiningTable;

/** A philosopher takes both forks in one step, or neither. */
public class StarvingPhilosopher implements DiningTable {
  private final boolean[] taken;

  public StarvingPhilosopher(int n) {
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
