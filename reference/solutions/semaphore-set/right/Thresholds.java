import org.syncgrade.api.Demand;
import org.syncgrade.api.SemaphoreSet;

/** One monitor tests every threshold, and only then takes any amount. */
public class Thresholds implements SemaphoreSet {
  private final int[] value;

  public Thresholds(int[] initial) {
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
      if (value[demand.id()] < demand.threshold()) {
        return false;
      }
    }
    return true;
  }
}
