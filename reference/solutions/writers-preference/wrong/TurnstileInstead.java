// loses: policy
// The turnstile serves in order of arrival, so a waiting reader goes before a later writer.

import java.util.concurrent.Semaphore;
import org.syncgrade.api.ReadersWriters;

public class TurnstileInstead implements ReadersWriters {
  private final Semaphore turnstile = new Semaphore(1, true);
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
