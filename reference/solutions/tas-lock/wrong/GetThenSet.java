// loses: allowed-api, safety
// The test and the set are two steps, and the instruction is never used.

import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

public class GetThenSet implements IdLock {
  private final AtomicBoolean lock = new AtomicBoolean();

  public void lock(int id) {
    while (lock.get()) {}
    lock.set(true);
  }

  public void unlock(int id) {
    lock.set(false);
  }
}
