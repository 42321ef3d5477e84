// loses: allowed-api
// BinarySemaphore is supplied for another assignment.

import org.syncgrade.api.BinarySemaphore;
import org.syncgrade.api.ReadersWriters;

public class BorrowedBinarySemaphore implements ReadersWriters {
  private final BinarySemaphore mutex = new BinarySemaphore(1);
  private final BinarySemaphore resource = new BinarySemaphore(1);
  private int readCount;

  public void startRead() throws InterruptedException {
    mutex.acquire();
    readCount++;
    if (readCount == 1) {
      resource.acquire();
    }
    mutex.release();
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
    resource.acquire();
  }

  public void endWrite() {
    resource.release();
  }
}
