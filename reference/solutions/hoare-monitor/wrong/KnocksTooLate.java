// loses: progress, race-free
// A newcomer says that it waits only after finding the monitor taken, when the holder may be gone.

import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Monitor;

public class KnocksTooLate implements Monitor {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore next = new Semaphore(0);
  private final Semaphore[] queue;
  private final int[] count;
  private final Semaphore door = new Semaphore(0);
  private int nextCount;
  private boolean knocked;

  public KnocksTooLate(int conditions) {
    count = new int[conditions];
    queue = new Semaphore[conditions];
    Arrays.setAll(queue, i -> new Semaphore(0));
  }

  public void enter() throws InterruptedException {
    if (!mutex.tryAcquire()) {
      knocked = true;
      door.acquire();
    }
  }

  public void leave() {
    if (nextCount > 0) {
      next.release();
    } else if (knocked) {
      knocked = false;
      door.release();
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
