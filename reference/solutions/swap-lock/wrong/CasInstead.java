// loses: allowed-api
// It compares and sets, where it should swap.

import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.IdLock;

public class CasInstead implements IdLock {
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
