// loses: progress, concurrency
// A waiter keeps the permits that it has already taken.

import org.syncgrade.api.AndSemaphores;

public class OneByOne implements AndSemaphores {
  private final int[] value;

  public OneByOne(int[] initial) {
    value = initial.clone();
  }

  public synchronized void acquireAll(int... ids) throws InterruptedException {
    for (int id : ids) {
      while (value[id] < 1) {
        wait();
      }
      value[id]--;
    }
  }

  public synchronized void releaseAll(int... ids) {
    for (int id : ids) {
      value[id]++;
    }
    notifyAll();
  }
}
