// loses: allowed-api
// The values are kept in an atomic array, where only a monitor is allowed.

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.AndSemaphores;

public class AtomicValues implements AndSemaphores {
  private final AtomicIntegerArray value;

  public AtomicValues(int[] initial) {
    value = new AtomicIntegerArray(initial);
  }

  public synchronized void acquireAll(int... ids) throws InterruptedException {
    while (!available(ids)) {
      wait();
    }
    for (int id : ids) {
      value.decrementAndGet(id);
    }
  }

  public synchronized void releaseAll(int... ids) {
    for (int id : ids) {
      value.incrementAndGet(id);
    }
    notifyAll();
  }

  private boolean available(int[] ids) {
    for (int id : ids) {
      if (value.get(id) < 1) {
        return false;
      }
    }
    return true;
  }
}
