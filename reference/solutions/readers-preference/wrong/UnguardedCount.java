// loses: safety, progress, race-free
// The readers count themselves with no mutex.

import java.util.concurrent.Semaphore;
import org.syncgrade.api.ReadersWriters;

public class UnguardedCount implements ReadersWriters {
  private final Semaphore resource = new Semaphore(1);
  private int readCount;

  public void startRead() throws InterruptedException {
    readCount++;
    if (readCount == 1) {
      resource.acquire();
    }
  }

  public void endRead() throws InterruptedException {
    readCount--;
    if (readCount == 0) {
      resource.release();
    }
  }

  public void startWrite() throws InterruptedException {
    resource.acquire();
  }

  public void endWrite() {
    resource.release();
  }
}
