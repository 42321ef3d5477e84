// loses: bounded-waiting
// The filter lock starves nobody, but two threads can pass a slow third any number of times.

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class FilterLock implements IdLock {
  private final int n;
  private final AtomicIntegerArray level;
  private final AtomicIntegerArray victim;

  public FilterLock(int n) {
    this.n = n;
    level = new AtomicIntegerArray(n);
    victim = new AtomicIntegerArray(n);
  }

  public void lock(int id) {
    for (int mine = 1; mine < n; mine++) {
      level.set(id, mine);
      victim.set(mine, id);
      while (victim.get(mine) == id && anotherHasReached(mine, id)) {}
    }
  }

  public void unlock(int id) {
    level.set(id, 0);
  }

  private boolean anotherHasReached(int mine, int id) {
    for (int j = 0; j < n; j++) {
      if (j != id && level.get(j) >= mine) {
        return true;
      }
    }
    return false;
  }
}
