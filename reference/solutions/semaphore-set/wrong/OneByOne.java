// loses: progress, concurrency
// A waiter keeps the amounts that it has already taken.

import org.syncgrade.api.Demand;
import org.syncgrade.api.SemaphoreSet;

public class OneByOne implements SemaphoreSet {
  private final int[] value;

  public OneByOne(int[] initial) {
    value = initial.clone();
  }

  public synchronized void acquire(Demand... demands) throws InterruptedException {
    for (Demand demand : demands) {
      while (value[demand.id()] < demand.threshold()) {
        wait();
      }
      value[demand.id()] -= demand.amount();
    }
  }

  public synchronized void release(Demand... demands) {
    for (Demand demand : demands) {
      value[demand.id()] += demand.amount();
    }
    notifyAll();
  }
}
