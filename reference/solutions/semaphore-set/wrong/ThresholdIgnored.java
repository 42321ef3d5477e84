// loses: safety
// It waits only for the amount, so a gate (S,1,0) never closes.

import org.syncgrade.api.Demand;
import org.syncgrade.api.SemaphoreSet;

public class ThresholdIgnored implements SemaphoreSet {
  private final int[] value;

  public ThresholdIgnored(int[] initial) {
    value = initial.clone();
  }

  public synchronized void acquire(Demand... demands) throws InterruptedException {
    while (!met(demands)) {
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
      if (value[demand.id()] < demand.amount()) {
        return false;
      }
    }
    return true;
  }
}
