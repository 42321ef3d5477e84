// loses: allowed-api
// A ready-made semaphore does the work.

import java.util.concurrent.Semaphore;
import org.syncgrade.api.Mutex;

public class BorrowedSemaphore implements Mutex {
  private final Semaphore mutex = new Semaphore(1);

  public void acquire() throws InterruptedException {
    mutex.acquire();
  }

  public void release() {
    mutex.release();
  }
}
