import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

/** Wait until the other's flag is down, then raise your own. */
public class CheckThenSet implements IdLock {
  private final AtomicIntegerArray flag = new AtomicIntegerArray(2);

  public void lock(int id) {
    while (flag.get(1 - id) == 1) {}
    flag.set(id, 1);
  }

  public void unlock(int id) {
    flag.set(id, 0);
  }
}
