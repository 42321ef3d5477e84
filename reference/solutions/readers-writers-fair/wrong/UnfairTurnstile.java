// loses: policy
// new Semaphore(1) lets any waiter through next, not the one that came first.

import java.util.concurrent.Semaphore;
import org.syncgrade.api.ReadersWriters;

public class UnfairTurnstile implements ReadersWriters {
  private final Semaphore turnstile = new Semaphore(1);
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore resource = new Semaphore(1);
  private int readCount;

  public void startRead() throws InterruptedException {
    turnstile.acquire();
    mutex.acquire();
    readCount++;
    if (readCount == 1) {
      resource.acquire();
    }
    mutex.release();
    turnstile.release();
  }

  public void endRead() throws InterruptedException {
    mutex.acquire();
    readCount--;
    if (readCount == 0) {
      resource.release();
    }
    mutex.release();
  }

  public void startWrite() throws InterruptedException {
    turnstile.acquire();
    resource.acquire();
    turnstile.release();
  }

  public void endWrite() {
    resource.release();
  }
}
