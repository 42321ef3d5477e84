// loses: progress, concurrency
// Nothing counts, so every permit beyond the first is lost.

import org.syncgrade.api.BinarySemaphore;
import org.syncgrade.api.Sem;

public class OnlyBinary implements Sem {
  private final BinarySemaphore semaphore;

  public OnlyBinary(int permits) {
    semaphore = new BinarySemaphore(Math.min(permits, 1));
  }

  public void acquire() throws InterruptedException {
    semaphore.acquire();
  }

  public void release() {
    semaphore.release();
  }
}
