// loses: progress
// The inner loop takes the lock, and the outer one then waits for it.

import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

public class SetsWhileWatching implements IdLock {
  private final AtomicBoolean lock = new AtomicBoolean();

  public void lock(int id) {
    while (lock.getAndSet(true)) {
      while (lock.getAndSet(true)) {}
    }
  }

  public void unlock(int id) {
    lock.set(false);
  }
}
