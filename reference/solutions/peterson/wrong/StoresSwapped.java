// loses: safety
// The turn is given away before the flag is raised.

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class StoresSwapped implements IdLock {
  private final AtomicIntegerArray flag = new AtomicIntegerArray(2);
  private volatile int turn;

  public void lock(int id) {
    int other = 1 - id;
    turn = other;
    flag.set(id, 1);
    while (flag.get(other) == 1 && turn == other) {
      Thread.onSpinWait();
    }
  }

  public void unlock(int id) {
    flag.set(id, 0);
  }
}
