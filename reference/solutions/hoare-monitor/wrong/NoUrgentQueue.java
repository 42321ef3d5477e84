// loses: policy
// The signaller comes back by the entry, where a newcomer can beat it.

import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Monitor;

public class NoUrgentQueue implements Monitor {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore[] queue;
  private final int[] count;

  public NoUrgentQueue(int conditions) {
    count = new int[conditions];
    queue = new Semaphore[conditions];
    Arrays.setAll(queue, i -> new Semaphore(0));
  }

  public void enter() throws InterruptedException {
    mutex.acquire();
  }

  public void leave() {
    mutex.release();
  }

  public void await(int condition) throws InterruptedException {
    count[condition]++;
    leave();
    queue[condition].acquire();
    count[condition]--;
  }

  public void signal(int condition) throws InterruptedException {
    if (count[condition] > 0) {
      queue[condition].release();
      mutex.acquire();
    }
  }
}
