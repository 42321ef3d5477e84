// loses: allowed-api
// BinarySemaphore is supplied for another assignment.

import org.syncgrade.api.BinarySemaphore;
import org.syncgrade.api.Counter;

public class BorrowedBinarySemaphore implements Counter {
  private final BinarySemaphore mutex = new BinarySemaphore(1);
  private volatile int count;

  public void increment() throws InterruptedException {
    mutex.acquire();
    count++;
    mutex.release();
  }

  public void decrement() throws InterruptedException {
    mutex.acquire();
    count--;
    mutex.release();
  }

  public int get() {
    return count;
  }
}
