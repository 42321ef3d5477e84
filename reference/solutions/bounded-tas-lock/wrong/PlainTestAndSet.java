// loses: bounded-waiting, starvation-free
// Nothing keeps the same thread from winning every time.

import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

public class PlainTestAndSet implements IdLock {
  private final AtomicBoolean lock = new AtomicBoolean();

  public PlainTestAndSet(int n) {}

  public void lock(int id) {
    while (lock.getAndSet(true)) {
      Thread.onSpinWait();
    }
  }

  public void unlock(int id) {
    lock.set(false);
  }
}
