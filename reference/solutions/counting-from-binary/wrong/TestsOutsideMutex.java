// loses: safety, race-free, no-busy-wait
// A waiter spins on the value without the mutex, and does not look again once it has it.

import org.syncgrade.api.BinarySemaphore;
import org.syncgrade.api.Sem;

public class TestsOutsideMutex implements Sem {
  private final BinarySemaphore mutex = new BinarySemaphore(1);
  private int value;

  public TestsOutsideMutex(int permits) {
    value = permits;
  }

  public void acquire() throws InterruptedException {
    while (value <= 0) {}
    mutex.acquire();
    value--;
    mutex.release();
  }

  public void release() throws InterruptedException {
    mutex.acquire();
    value++;
    mutex.release();
  }
}
