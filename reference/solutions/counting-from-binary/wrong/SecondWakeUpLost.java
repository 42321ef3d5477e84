// loses: progress
// Two releases can both signal delay before either waiter has reached it, and it keeps only one.

import org.syncgrade.api.BinarySemaphore;
import org.syncgrade.api.Sem;

public class SecondWakeUpLost implements Sem {
  private final BinarySemaphore mutex = new BinarySemaphore(1);
  private final BinarySemaphore delay = new BinarySemaphore(0);
  private int value;

  public SecondWakeUpLost(int permits) {
    value = permits;
  }

  public void acquire() throws InterruptedException {
    mutex.acquire();
    value--;
    if (value < 0) {
      mutex.release();
      delay.acquire();
    } else {
      mutex.release();
    }
  }

  public void release() throws InterruptedException {
    mutex.acquire();
    value++;
    if (value <= 0) {
      delay.release();
    }
    mutex.release();
  }
}
