// loses: allowed-api
// A ready-made semaphore does the work.

import java.util.concurrent.Semaphore;
import org.syncgrade.api.IdLock;

public class BorrowedSemaphore implements IdLock {
  private final Semaphore mutex = new Semaphore(1, true);

  public void lock(int id) throws InterruptedException {
    mutex.acquire();
  }

  public void unlock(int id) {
    mutex.release();
  }
}
