// The write of the turn publishes the flag, and a late exit only delays the other thread.

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class LazyFlagAndExit implements IdLock {
  private final AtomicIntegerArray flag = new AtomicIntegerArray(2);
  private final AtomicInteger turn = new AtomicInteger();

  public void lock(int id) {
    flag.lazySet(id, 1);
    turn.set(1 - id);
    while (flag.get(1 - id) == 1 && turn.get() == 1 - id) {}
  }

  public void unlock(int id) { flag.lazySet(id, 0); }
}
