// loses: allowed-api
// The values are kept in an atomic array, where only a monitor is allowed.

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.Demand;
import org.syncgrade.api.SemaphoreSet;

public class AtomicValues implements SemaphoreSet {
  private final AtomicIntegerArray value;

  public AtomicValues(int[] initial) {
    value = new AtomicIntegerArray(initial);
  }

  public synchronized void acquire(Demand... demands) throws InterruptedException {
    while (!met(demands)) {
      wait();
    }
    for (Demand demand : demands) {
      value.addAndGet(demand.id(), -demand.amount());
    }
  }

  public synchronized void release(Demand... demands) {
    for (Demand demand : demands) {
      value.addAndGet(demand.id(), demand.amount());
    }
    notifyAll();
  }

  private boolean met(Demand[] demands) {
    for (Demand demand : demands) {
      if (value.get(demand.id()) < demand.threshold()) {
        return false;
      }
    }
    return true;
  }
}
