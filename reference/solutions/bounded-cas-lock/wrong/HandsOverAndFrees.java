// loses: safety, bounded-waiting
// The lock is handed to a waiter and also set free for anybody else.

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class HandsOverAndFrees implements IdLock {
  private final int n;
  private final AtomicIntegerArray waiting;
  private final AtomicBoolean lock = new AtomicBoolean();

  public HandsOverAndFrees(int n) {
    this.n = n;
    waiting = new AtomicIntegerArray(n);
  }

  public void lock(int id) {
    waiting.set(id, 1);
    while (waiting.get(id) == 1 && !lock.compareAndSet(false, true)) {
      Thread.onSpinWait();
    }
    waiting.set(id, 0);
  }

  public void unlock(int id) {
    int j = (id + 1) % n;
    while (j != id && waiting.get(j) == 0) {
      j = (j + 1) % n;
    }
    waiting.set(j, 0);
    lock.set(false);
  }
}
