import java.util.concurrent.locks.ReentrantLock;
import org.syncgrade.api.BinarySemaphore;
import org.syncgrade.api.Mutex;

// The state lives in a holder class and in an interface.
public class LazyHolder implements Mutex {
  static class Holder {
    static final BinarySemaphore OUTER = new BinarySemaphore(1);
  }

  interface Shared {
    ReentrantLock INNER = new ReentrantLock();
  }

  public void acquire() throws InterruptedException {
    Holder.OUTER.acquire();
    Shared.INNER.lock();
  }

  public void release() throws InterruptedException {
    Shared.INNER.unlock();
    Holder.OUTER.release();
  }
}
