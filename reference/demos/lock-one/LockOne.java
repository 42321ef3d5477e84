import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

/** Flags alone: say that you want to go in, then wait until the other does not. */
public class LockOne implements IdLock {
  private final AtomicIntegerArray flag = new AtomicIntegerArray(2);

  public void lock(int id) {
    flag.set(id, 1);
    while (flag.get(1 - id) == 1) {}
  }

  public void unlock(int id) {
    flag.set(id, 0);
  }
}
