import java.util.Date;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.syncgrade.api.Mutex;

// It never signals, and looks again at a deadline.
public class AwaitsUntil implements Mutex {
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition free = lock.newCondition();
  private boolean held;

  public void acquire() throws InterruptedException {
    lock.lock();
    while (held) free.awaitUntil(new Date(new Date().getTime() + 60_000));
    held = true;
    lock.unlock();
  }

  public void release() throws InterruptedException {
    lock.lock();
    held = false;
    lock.unlock();
  }
}
