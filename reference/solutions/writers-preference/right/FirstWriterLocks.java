import java.util.concurrent.Semaphore;
import org.syncgrade.api.ReadersWriters;

/**
 * Courtois, Heymans and Parnas: the first writer shuts a gate on readers, and the last opens it.
 */
public class FirstWriterLocks implements ReadersWriters {
  private final Semaphore readMutex = new Semaphore(1);
  private final Semaphore writeMutex = new Semaphore(1);
  private final Semaphore gate = new Semaphore(1);
  private final Semaphore resource = new Semaphore(1);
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
