// loses: safety, race-free, no-busy-wait
// The forks are watched and taken with no lock at all.

import org.syncgrade.api.DiningTable;

public class LookThenTake implements DiningTable {
  private final boolean[] taken;

  public LookThenTake(int n) {
    taken = new boolean[n];
  }

  public void pickUp(int philosopher) throws InterruptedException {
    int right = (philosopher + 1) % taken.length;
    while (taken[philosopher] || taken[right]) {
      Thread.sleep(1);
    }
    taken[philosopher] = true;
    taken[right] = true;
  }

  public void putDown(int philosopher) {
    taken[philosopher] = false;
    taken[(philosopher + 1) % taken.length] = false;
  }
}
