// loses: bounded-waiting
// Dekker's waiter lowers its flag, so the other thread can enter any number of times meanwhile.

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class DekkerInstead implements IdLock {
  private final AtomicIntegerArray flag = new AtomicIntegerArray(2);
  private volatile int turn;

  public void lock(int id) {
    int other = 1 - id;
    flag.set(id, 1);
    while (flag.get(other) == 1) {
      if (turn == other) {
        flag.set(id, 0);
        while (turn == other) {
          Thread.onSpinWait();
        }
        flag.set(id, 1);
      }
    }
  }

  public void unlock(int id) {
    turn = 1 - id;
    flag.set(id, 0);
  }
}
