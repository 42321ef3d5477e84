// loses: safety, spurious-wakeups
// Any release wakes every waiter, and none looks again.

import org.syncgrade.api.Demand;
import org.syncgrade.api.SemaphoreSet;

public class IfForWhile implements SemaphoreSet {
  private final int[] value;

  public IfForWhile(int[] initial) {
    value = initial.clone();
  }

  public synchronized void acquire(Demand... demands) throws InterruptedException {
    if (!met(demands)) {
      wait();
    }
    for (Demand demand : demands) {
      value[demand.id()] -= demand.amount();
    }
  }

  public synchronized void release(Demand... demands) {
    for (Demand demand : demands) {
      value[demand.id()] += demand.amount();
    }
    notifyAll();
  }

  private boolean met(Demand[] demands) {
    for (Demand demand : demands) {
      if (value[demand.id()] < demand.threshold()) {
        return false;
      }
    }
    return true;
  }
}
