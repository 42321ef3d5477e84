import java.util.concurrent.Semaphore;
import org.syncgrade.api.Mutex;

// A waiting thread is reachable from the static field.
public class StaticFinalSemaphore implements Mutex {
  static final Semaphore PERMIT = new Semaphore(1);
  static Thread holder;

  public void acquire() throws InterruptedException {
    PERMIT.acquire();
    holder = Thread.currentThread();
  }

  public void release() throws InterruptedException {
    holder = null;
    PERMIT.release();
  }
}
