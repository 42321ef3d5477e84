// loses: safety, spurious-wakeups
// Any departure wakes every philosopher, and none looks again.

import java.util.ArrayList;
import java.util.List;
import org.syncgrade.api.DiningTable;

public class IfForWhile implements DiningTable {
  private final int n;
  private final List<Integer> atTable = new ArrayList<>();

  public IfForWhile(int n) {
    this.n = n;
  }

  public synchronized void pickUp(int philosopher) throws InterruptedException {
    atTable.add(philosopher);
    if (neighbourIsAhead(philosopher)) {
      wait();
    }
  }

  public synchronized void putDown(int philosopher) {
    atTable.remove(Integer.valueOf(philosopher));
    notifyAll();
  }

  private boolean neighbourIsAhead(int philosopher) {
    for (int i = 0; atTable.get(i) != philosopher; i++) {
      int other = atTable.get(i);
      if (other == (philosopher + 1) % n || philosopher == (other + 1) % n) {
        return true;
      }
    }
    return false;
  }
}
