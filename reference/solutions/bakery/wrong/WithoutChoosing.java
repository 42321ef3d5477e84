// loses: safety
// A thread that has picked its number but not yet stored it looks as if it were not there.

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class WithoutChoosing implements IdLock {
  private final int n;
  private final AtomicIntegerArray number;

  public WithoutChoosing(int n) {
    this.n = n;
    number = new AtomicIntegerArray(n);
  }

  public void lock(int id) {
    int mine = 1 + largestNumber();
    number.set(id, mine);
    for (int j = 0; j < n; j++) {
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
