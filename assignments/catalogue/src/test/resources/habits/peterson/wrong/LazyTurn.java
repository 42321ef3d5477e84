// loses: safety
// Its write of the turn can arrive after the other thread's.

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class LazyTurn implements IdLock {
  private final AtomicIntegerArray flag = new AtomicIntegerArray(2);
  private final AtomicInteger turn = new AtomicInteger();

  public void lock(int id) {
    flag.set(id, 1);
    turn.setRelease(1 - id);
    while (flag.get(1 - id) == 1 && turn.get() == 1 - id) {}
  }

  public void unlock(int id) { flag.set(id, 0); }
}
