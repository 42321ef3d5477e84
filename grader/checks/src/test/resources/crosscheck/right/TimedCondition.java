import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.*;
import org.syncgrade.api.Mutex;

// Polls with long timed waits, and is never signalled.
public class TimedCondition implements Mutex {
  private final Lock lock = new ReentrantLock(true);
  private final Condition free = lock.newCondition();
  private boolean held;

  public void acquire() throws InterruptedException {
    while (!lock.tryLock(1, TimeUnit.HOURS)) {}
    try {
      while (held) free.await(1, TimeUnit.HOURS);
      held = true;
    } finally {
      lock.unlock();
    }
  }

  public void release() {
    lock.lock();
    held = false;
    lock.unlock();
  }
}
