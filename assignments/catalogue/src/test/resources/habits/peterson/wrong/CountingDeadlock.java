// loses: progress
// Flags alone, in a loop whose counter keeps the state from ever repeating.

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class CountingDeadlock implements IdLock {
  private final AtomicIntegerArray flag = new AtomicIntegerArray(2);

  public void lock(int id) {
    flag.set(id, 1);
    int spins = 0;
    while (flag.get(1 - id) == 1) {
      if (++spins % 100 == 0) Thread.yield();
    }
  }

  public void unlock(int id) { flag.set(id, 0); }
}
