import org.syncgrade.api.AndSemaphores;

/** One monitor tests every semaphore, and only then takes from any. */
public class AllOrNothing implements AndSemaphores {
  private final int[] value;

  public AllOrNothing(int[] initial) {
    value = initial.clone();
  }

  public synchronized void acquireAll(int... ids) throws InterruptedException {
    while (!available(ids)) {
      wait();
    }
    for (int id : ids) {
      value[id]--;
    }
  }

  public synchronized void releaseAll(int... ids) {
    for (int id : ids) {
      value[id]++;
    }
    notifyAll();
  }

  private boolean available(int[] ids) {
    for (int id : ids) {
      if (value[id] < 1) {
        return false;
      }
    }
    return true;
  }
}
