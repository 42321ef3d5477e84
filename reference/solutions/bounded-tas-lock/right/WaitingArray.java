import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

/** Test-and-set, with the lock handed to the next waiter round the ring. */
public class WaitingArray implements IdLock {
  private final int n;
  private final AtomicIntegerArray waiting;
  private final AtomicBoolean lock = new AtomicBoolean();

  public WaitingArray(int n) {
    this.n = n;
    waiting = new AtomicIntegerArray(n);
  }

  public void lock(int id) {
    waiting.set(id, 1);
    while (waiting.get(id) == 1 && lock.getAndSet(true)) {
      Thread.onSpinWait();
    }
    waiting.set(id, 0);
  }

  public void unlock(int id) {
    int j = (id + 1) % n;
    while (j != id && waiting.get(j) == 0) {
      j = (j + 1) % n;
    }
    if (j == id) {
      lock.set(false);
    } else {
      waiting.set(j, 0); // The lock stays taken, and is now j's.
    }
  }
}
