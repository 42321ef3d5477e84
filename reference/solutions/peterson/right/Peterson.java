import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

/** Peterson's algorithm. */
public class Peterson implements IdLock {
  // The elements of a volatile boolean[] would be plain variables.
  private final AtomicIntegerArray flag = new AtomicIntegerArray(2);
  private volatile int turn;

  public void lock(int id) {
    int other = 1 - id;
    flag.set(id, 1);
    turn = other;
    while (flag.get(other) == 1 && turn == other) {
      Thread.onSpinWait();
    }
  }

  public void unlock(int id) {
    flag.set(id, 0);
  }
}
