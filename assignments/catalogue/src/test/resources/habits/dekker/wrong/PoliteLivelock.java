// loses: progress, starvation-free
// Both threads give way in step, and count their attempts.

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class PoliteLivelock implements IdLock {
  private final AtomicIntegerArray flag = new AtomicIntegerArray(2);

  public void lock(int id) throws InterruptedException {
    flag.set(id, 1);
    for (int attempt = 1; flag.get(1 - id) == 1; attempt++) {
      flag.set(id, 0);
      Thread.sleep(attempt);
      flag.set(id, 1);
    }
  }

  public void unlock(int id) { flag.set(id, 0); }
}
