// loses: progress
// A thread that comes just after the holder's scan waits for a hand-over that never comes.

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class TriesOnce implements IdLock {
  private final int n;
  private final AtomicIntegerArray waiting;
  private final AtomicBoolean lock = new AtomicBoolean();

  public TriesOnce(int n) {
    this.n = n;
    waiting = new AtomicIntegerArray(n);
  }

  public void lock(int id) {
    waiting.set(id, 1);
    if (lock.getAndSet(true)) {
      while (waiting.get(id) == 1) {}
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
      waiting.set(j, 0);
    }
  }
}
