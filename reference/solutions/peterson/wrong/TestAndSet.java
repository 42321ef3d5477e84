// loses: allowed-api, bounded-waiting, starvation-free
// getAndSet is not a plain load or store, and the same thread can win it every time.

import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

public class TestAndSet implements IdLock {
  private final AtomicBoolean lock = new AtomicBoolean();

  public void lock(int id) {
    while (lock.getAndSet(true)) {}
  }

  public void unlock(int id) {
    lock.set(false);
  }
}
