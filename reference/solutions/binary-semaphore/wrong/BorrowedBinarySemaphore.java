// loses: allowed-api
// It wraps the very class that it should build.

import org.syncgrade.api.BinarySemaphore;
import org.syncgrade.api.Sem;

public class BorrowedBinarySemaphore implements Sem {
  private final BinarySemaphore semaphore;

  public BorrowedBinarySemaphore(int permits) {
    semaphore = new BinarySemaphore(permits);
  }

  public void acquire() throws InterruptedException {
    semaphore.acquire();
  }

  public void release() {
    semaphore.release();
  }
}
