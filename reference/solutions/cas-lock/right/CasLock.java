import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.IdLock;

/** Whoever changes the lock word from 0 to 1 has taken it. */
public class CasLock implements IdLock {
  private final AtomicInteger lock = new AtomicInteger();

  public void lock(int id) {
    while (!lock.compareAndSet(0, 1)) {
      Thread.onSpinWait();
    }
  }

  public void unlock(int id) {
    lock.set(0);
  }
}
