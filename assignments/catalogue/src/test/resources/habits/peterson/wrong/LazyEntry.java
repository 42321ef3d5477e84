// loses: safety
// Its reads can overtake both of its writes.

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class LazyEntry implements IdLock {
  private final AtomicIntegerArray flag = new AtomicIntegerArray(2);
  private final AtomicInteger turn = new AtomicInteger();

  public void lock(int id) {
    flag.lazySet(id, 1);
    turn.lazySet(1 - id);
    while (flag.get(1 - id) == 1 && turn.get() == 1 - id) {}
  }

  public void unlock(int id) { flag.set(id, 0); }
}
