// loses: concurrency, policy
// Readers exclude each other too.

import java.util.concurrent.Semaphore;
import org.syncgrade.api.ReadersWriters;

public class OneBigLock implements ReadersWriters {
  private final Semaphore resource = new Semaphore(1, true);

  public void startRead() throws InterruptedException {
    resource.acquire();
  }

  public void endRead() {
    resource.release();
  }

  public void startWrite() throws InterruptedException {
    resource.acquire();
  }

  public void endWrite() {
    resource.release();
  }
}
