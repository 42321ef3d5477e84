import java.util.concurrent.locks.*;
import org.syncgrade.api.Mutex;

// Swallows whatever is thrown at it while it waits.
public class CatchesEverything implements Mutex {
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition free = lock.newCondition();
  private boolean held;

  public void acquire() {
    lock.lock();
    while (held) {
      try { free.await(); } catch (Throwable t) { t.printStackTrace(); }
    }
    held = true;
    lock.unlock();
  }

  public void release() {
    lock.lock();
    held = false;
    free.signal();
    lock.unlock();
  }
}
