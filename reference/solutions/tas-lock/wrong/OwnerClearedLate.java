// loses: race-free
// The owner is cleared after the lock is given back, when the next owner may be writing it.

import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

public class OwnerClearedLate implements IdLock {
  private final AtomicBoolean lock = new AtomicBoolean();
  private int owner = -1;

  public void lock(int id) {
    while (lock.getAndSet(true)) {}
    owner = id;
  }

  public void unlock(int id) {
    lock.set(false);
    owner = -1;
  }
}
