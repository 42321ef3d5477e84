import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.syncgrade.api.Mutex;

// A static initialiser makes the lock, and takes its time.
public class StaticCondition implements Mutex {
  static final ReentrantLock LOCK;
  static final Condition FREE;
  static boolean held;

  static {
    LOCK = new ReentrantLock(true);
    FREE = LOCK.newCondition();
    try {
      Thread.sleep(5_000);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  public void acquire() throws InterruptedException {
    LOCK.lock();
    while (held) FREE.await();
    held = true;
    LOCK.unlock();
  }

  public void release() throws InterruptedException {
    LOCK.lock();
    held = false;
    FREE.signal();
    LOCK.unlock();
  }
}
