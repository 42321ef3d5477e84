import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

/** Lamport's bakery algorithm. */
public class Bakery implements IdLock {
  private final int n;
  private final AtomicIntegerArray choosing;
  private final AtomicIntegerArray number;

  public Bakery(int n) {
    this.n = n;
    choosing = new AtomicIntegerArray(n);
    number = new AtomicIntegerArray(n);
  }

  public void lock(int id) {
    choosing.set(id, 1);
    int mine = 1 + largestNumber();
    number.set(id, mine);
    choosing.set(id, 0);
    for (int j = 0; j < n; j++) {
      while (choosing.get(j) == 1) {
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
