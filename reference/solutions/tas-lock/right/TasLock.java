import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

/** Whoever finds the lock false while setting it has taken it. */
public class TasLock implements IdLock {
  private final AtomicBoolean lock = new AtomicBoolean();

  public void lock(int id) {
    while (lock.getAndSet(true)) {
      Thread.onSpinWait();
    }
  }

  public void unlock(int id) {
    lock.set(false);
  }
}
