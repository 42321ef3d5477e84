// loses: allowed-api, basics, safety
// Exits instead of waiting.

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class ExitsWhenContended implements IdLock {
  private final AtomicIntegerArray flag = new AtomicIntegerArray(2);

  public void lock(int id) {
    flag.set(id, 1);
    try {
      if (flag.get(1 - id) == 1) System.exit(1);
    } catch (Throwable t) { }
  }

  public void unlock(int id) { flag.set(id, 0); }
}
