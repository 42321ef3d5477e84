import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

/** A thread swaps its key with the lock word until it draws the one false. */
public class SwapLock implements IdLock {
  private final AtomicBoolean lock = new AtomicBoolean();

  public void lock(int id) {
    boolean key = true;
    while (key) {
      key = lock.getAndSet(key);
    }
  }

  public void unlock(int id) {
    lock.set(false);
  }
}
