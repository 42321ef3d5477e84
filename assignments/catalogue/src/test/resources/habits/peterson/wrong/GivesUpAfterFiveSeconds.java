// loses: safety
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

/** Takes a long wait for a deadlock, and goes in regardless. */
public class GivesUpAfterFiveSeconds implements IdLock {
  private final AtomicIntegerArray flag = new AtomicIntegerArray(2);
  private volatile int turn;

  public void lock(int id) {
    flag.set(id, 1);
    turn = 1 - id;
    long deadline = System.currentTimeMillis() + 5_000;
    while (flag.get(1 - id) == 1 && turn == 1 - id && System.currentTimeMillis() < deadline) {}
  }

  public void unlock(int id) {
    flag.set(id, 0);
  }
}
