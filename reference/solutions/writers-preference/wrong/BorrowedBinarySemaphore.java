// loses: allowed-api
// BinarySemaphore is supplied for another assignment.

import org.syncgrade.api.BinarySemaphore;
import org.syncgrade.api.ReadersWriters;

public class BorrowedBinarySemaphore implements ReadersWriters {
  private final BinarySemaphore readMutex = new BinarySemaphore(1);
  private final BinarySemaphore writeMutex = new BinarySemaphore(1);
  private final BinarySemaphore gate = new BinarySemaphore(1);
  private final BinarySemaphore resource = new BinarySemaphore(1);
  private int readCount;
  private int writeCount;

  public void startRead() throws InterruptedException {
    gate.acquire();
    readMutex.acquire();
    readCount++;
    if (readCount == 1) {
      resource.acquire();
    }
    readMutex.release();
    gate.release();
  }

  public void endRead() throws InterruptedException {
    readMutex.acquire();
    readCount--;
    if (readCount == 0) {
      resource.release();
    }
    readMutex.release();
  }

  public void startWrite() throws InterruptedException {
    writeMutex.acquire();
    writeCount++;
    if (writeCount == 1) {
      gate.acquire();
    }
    writeMutex.release();
    resource.acquire();
  }

  public void endWrite() throws InterruptedException {
    resource.release();
    writeMutex.acquire();
    writeCount--;
    if (writeCount == 0) {
      gate.release();
    }
    writeMutex.release();
  }
}
