// loses: progress
// A thread that comes just after the holder's scan waits for a hand-over that never comes.

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class TriesOnce implements IdLock {
  private static final int FREE = -1;
  private final AtomicInteger owner = new AtomicInteger(FREE);
  private final AtomicIntegerArray wants;

  public TriesOnce(int n) {
    wants = new AtomicIntegerArray(n);
  }

  public void lock(int id) {
    wants.set(id, 1);
    owner.compareAndSet(FREE, id);
    while (owner.get() != id) {}
  }

  public void unlock(int id) {
    wants.set(id, 0);
    owner.set(successorOf(id));
  }

  private int successorOf(int id) {
    for (int step = 1; step < wants.length(); step++) {
      int j = (id + step) % wants.length();
      if (wants.get(j) == 1) {
        return j;
      }
    }
    return FREE;
  }
}
