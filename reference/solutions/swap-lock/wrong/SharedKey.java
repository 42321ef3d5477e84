// loses: safety, progress, race-free
// The key is a field, so one thread can use or overwrite what another drew.

import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

public class SharedKey implements IdLock {
  private final AtomicBoolean lock = new AtomicBoolean();
  private boolean key;

  public void lock(int id) {
    key = true;
    while (key) {
      key = lock.getAndSet(key);
    }
  }

  public void unlock(int id) {
    lock.set(false);
  }
}
