// loses: bounded-waiting, starvation-free
// The search for a successor always starts at 0, so two threads can keep out a third.

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class ScansFromZero implements IdLock {
  private static final int FREE = -1;
  private final AtomicInteger owner = new AtomicInteger(FREE);
  private final AtomicIntegerArray wants;

  public ScansFromZero(int n) {
    wants = new AtomicIntegerArray(n);
  }

  public void lock(int id) {
    wants.set(id, 1);
    while (owner.get() != id) {
      owner.compareAndSet(FREE, id);
    }
  }

  public void unlock(int id) {
    wants.set(id, 0);
    owner.set(successor());
  }

  private int successor() {
    for (int j = 0; j < wants.length(); j++) {
      if (wants.get(j) == 1) {
        return j;
      }
    }
    return FREE;
  }
}
