// loses: no-busy-wait
// A waiter keeps trying the condition's semaphore, instead of blocking on it.

import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Monitor;

public class Polling implements Monitor {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore next = new Semaphore(0);
  private final Semaphore[] queue;
  private final int[] count;
  private int nextCount;

  public Polling(int conditions) {
    count = new int[conditions];
    queue = new Semaphore[conditions];
    Arrays.setAll(queue, i -> new Semaphore(0));
  }

  public void enter() throws InterruptedException {
    mutex.acquire();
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
    while (!queue[condition].tryAcquire()) {
      Thread.yield();
    }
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
