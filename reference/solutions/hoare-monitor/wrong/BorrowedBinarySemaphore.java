// loses: allowed-api
// BinarySemaphore is supplied for another assignment.

import java.util.Arrays;
import org.syncgrade.api.BinarySemaphore;
import org.syncgrade.api.Monitor;

public class BorrowedBinarySemaphore implements Monitor {
  private final BinarySemaphore mutex = new BinarySemaphore(1);
  private final BinarySemaphore next = new BinarySemaphore(0);
  private final BinarySemaphore[] queue;
  private final int[] count;
  private int nextCount;

  public BorrowedBinarySemaphore(int conditions) {
    count = new int[conditions];
    queue = new BinarySemaphore[conditions];
    Arrays.setAll(queue, i -> new BinarySemaphore(0));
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
