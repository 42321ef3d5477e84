// loses: safety, progress, race-free
// Two threads can both see the monitor free, and the one that then fails to take it goes in too.

import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Monitor;

public class LooksThenEnters implements Monitor {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore next = new Semaphore(0);
  private final Semaphore[] queue;
  private final int[] count;
  private int nextCount;

  public LooksThenEnters(int conditions) {
    count = new int[conditions];
    queue = new Semaphore[conditions];
    Arrays.setAll(queue, i -> new Semaphore(0));
  }

  public void enter() throws InterruptedException {
    if (mutex.availablePermits() > 0) {
      mutex.tryAcquire();
    } else {
      mutex.acquire();
    }
  }

  public void leave() {
    if (nextCount > 0) {
      next.release();
    } else {
      mutex.release();
    }
  }

  public void await(int condition) throws InterruptedException {
    count[condition]++;
    leave();
    queue[condition].acquire();
    count[condition]--;
  }

  public void signal(int condition) throws InterruptedException {
    if (count[condition] > 0) {
      nextCount++;
      queue[condition].release();
      next.acquire();
      nextCount--;
    }
  }
}
