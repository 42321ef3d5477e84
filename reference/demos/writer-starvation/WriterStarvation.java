import java.util.concurrent.Semaphore;
import org.syncgrade.api.ReadersWriters;

/** The textbook's readers-first solution. */
public class WriterStarvation implements ReadersWriters {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore resource = new Semaphore(1);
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
