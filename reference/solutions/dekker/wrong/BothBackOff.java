// loses: progress, starvation-free
// With no turn, both threads can step back and try again in step for ever.

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class BothBackOff implements IdLock {
  private final AtomicIntegerArray flag = new AtomicIntegerArray(2);

  public void lock(int id) {
    flag.set(id, 1);
    while (flag.get(1 - id) == 1) {
      flag.set(id, 0);
      Thread.yield();
      flag.set(id, 1);
    }
  }

  public void unlock(int id) {
    flag.set(id, 0);
  }
}
