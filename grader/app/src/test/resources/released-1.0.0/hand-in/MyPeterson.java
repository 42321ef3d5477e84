// With no turn to break the tie, two raised flags keep both threads out.

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class MyPeterson implements IdLock {
  private final AtomicIntegerArray flag = new AtomicIntegerArray(2);

  public void lock(int id) {
    int other = 1 - id;
    flag.set(id, 1);
    while (flag.get(other) == 1) {
      Thread.onSpinWait();
    }
  }

  public void unlock(int id) {
    flag.set(id, 0);
  }
}
