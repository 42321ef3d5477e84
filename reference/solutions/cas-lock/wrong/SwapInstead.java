// loses: allowed-api
// It swaps, where it should compare and set.

import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

public class SwapInstead implements IdLock {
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
