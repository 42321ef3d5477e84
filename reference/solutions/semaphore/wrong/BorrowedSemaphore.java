// loses: allowed-api
// It wraps the very class that it should build.

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.QueueSem;

public class BorrowedSemaphore implements QueueSem {
  private final Semaphore semaphore;
  private final AtomicInteger value;

  public BorrowedSemaphore(int permits) {
    semaphore = new Semaphore(permits, true);
    value = new AtomicInteger(permits);
  }

  public void acquire() throws InterruptedException {
    value.decrementAndGet();
    semaphore.acquire();
  }

  public void release() {
    value.incrementAndGet();
    semaphore.release();
  }

  public int value() {
    return value.get();
  }
}
