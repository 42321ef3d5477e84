import java.util.concurrent.Semaphore;
import org.syncgrade.api.Mutex;

// It looks at a static semaphore, and takes the permit only if it is there.
public class StaticLookThenTake implements Mutex {
  static final Semaphore PERMIT = new Semaphore(1);

  public void acquire() throws InterruptedException {
    while (PERMIT.availablePermits() == 0) Thread.sleep(1);
    PERMIT.tryAcquire();
  }

  public void release() throws InterruptedException {
    PERMIT.release();
  }
}
