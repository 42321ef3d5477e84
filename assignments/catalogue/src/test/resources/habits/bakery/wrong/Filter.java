// loses: bounded-waiting
// The filter lock lets a slow thread be overtaken any number of times.

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class Filter implements IdLock {
  private final int n;
  private final AtomicIntegerArray level, victim;

  public Filter(int n) {
    this.n = n;
    level = new AtomicIntegerArray(n);
    victim = new AtomicIntegerArray(n);
  }

  public void lock(int id) {
    for (int l = 1; l < n; l++) {
      level.set(id, l);
      victim.set(l, id);
      for (int k = 0; k < n; k++) {
        while (k != id && level.get(k) >= l && victim.get(l) == id) { }
      }
    }
  }

  public void unlock(int id) { level.set(id, 0); }
}
