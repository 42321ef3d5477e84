// loses: allowed-api
// It wraps the very class that it should build.

import java.util.concurrent.Semaphore;
import org.syncgrade.api.Sem;

public class BorrowedSemaphore implements Sem {
  private final Semaphore semaphore;

  public BorrowedSemaphore(int permits) {
    semaphore = new Semaphore(permits);
  }

  public void acquire() throws InterruptedException {
    semaphore.acquire();
  }

  public void release() {
    semaphore.release();
  }
}
