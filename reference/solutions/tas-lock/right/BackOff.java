import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

/** Test, then test-and-set, and back off for a random time after losing. */
public class BackOff implements IdLock {
  private final AtomicBoolean lock = new AtomicBoolean();

  public void lock(int id) throws InterruptedException {
    for (int limit = 1; ; limit = Math.min(2 * limit, 4)) {
      while (lock.get()) {
        Thread.yield();
      }
      if (!lock.getAndSet(true)) {
        return;
      }
      Thread.sleep(ThreadLocalRandom.current().nextInt(limit));
    }
  }

  public void unlock(int id) {
    lock.set(false);
  }
}
