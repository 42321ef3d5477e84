// loses: race-free
// The elements of a volatile array are plain variables.

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class PlainChoosing implements IdLock {
  private final int n;
  private volatile boolean[] choosing;
  private final AtomicIntegerArray number;

  public PlainChoosing(int n) {
    this.n = n;
    choosing = new boolean[n];
    number = new AtomicIntegerArray(n);
  }

  public void lock(int id) {
    choosing[id] = true;
    int mine = 1 + largestNumber();
    number.set(id, mine);
    choosing[id] = false;
    for (int j = 0; j < n; j++) {
      while (choosing[j]) {
        Thread.onSpinWait();
      }
      while (isAhead(j, id, mine)) {
        Thread.onSpinWait();
      }
    }
  }

  public void unlock(int id) {
    number.set(id, 0);
  }

  private int largestNumber() {
    int largest = 0;
    for (int j = 0; j < n; j++) {
      largest = Math.max(largest, number.get(j));
    }
    return largest;
  }

  private boolean isAhead(int j, int id, int mine) {
    int theirs = number.get(j);
    return theirs != 0 && (theirs < mine || (theirs == mine && j < id));
  }
}
