// loses: race-free
// The elements of the waiting array are plain variables.

import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

public class PlainWaitingArray implements IdLock {
  private final int n;
  private final boolean[] waiting;
  private final AtomicBoolean lock = new AtomicBoolean();

  public PlainWaitingArray(int n) {
    this.n = n;
    waiting = new boolean[n];
  }

  public void lock(int id) {
    waiting[id] = true;
    while (waiting[id] && lock.getAndSet(true)) {
      Thread.onSpinWait();
    }
    waiting[id] = false;
  }

  public void unlock(int id) {
    int j = (id + 1) % n;
    while (j != id && !waiting[j]) {
      j = (j + 1) % n;
    }
    if (j == id) {
      lock.set(false);
    } else {
      waiting[j] = false;
    }
  }
}
