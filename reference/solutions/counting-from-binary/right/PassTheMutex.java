import org.syncgrade.api.BinarySemaphore;
import org.syncgrade.api.Sem;

/** A release that wakes a waiter leaves the mutex to it, so no second wake-up can be lost. */
public class PassTheMutex implements Sem {
  private final BinarySemaphore mutex = new BinarySemaphore(1);
  private final BinarySemaphore delay = new BinarySemaphore(0);
  private int value;

  public PassTheMutex(int permits) {
    value = permits;
  }

  public void acquire() throws InterruptedException {
    mutex.acquire();
    value--;
    if (value < 0) {
      mutex.release();
      delay.acquire();
    }
    mutex.release();
  }

  public void release() throws InterruptedException {
    mutex.acquire();
    value++;
    if (value <= 0) {
      delay.release();
    } else {
      mutex.release();
    }
  }
}
