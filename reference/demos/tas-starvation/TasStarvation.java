import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

/** The plain test-and-set lock. */
public class TasStarvation implements IdLock {
  private final AtomicBoolean lock = new AtomicBoolean();

  public TasStarvation(int n) {}

  public void lock(int id) {
    while (lock.getAndSet(true)) {}
  }

  public void unlock(int id) {
    lock.set(false);
  }
}
