// Doubles its sleep without a cap, which would overflow only after weeks.

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class UncappedBackOff implements IdLock {
  private final AtomicIntegerArray flag = new AtomicIntegerArray(2);
  private volatile int victim;

  public void lock(int id) throws InterruptedException {
    flag.set(id, 1);
    victim = id;
    for (int delay = 1; flag.get(1 - id) == 1 && victim == id; delay *= 2) {
      Thread.sleep(ThreadLocalRandom.current().nextInt(delay));
    }
  }

  public void unlock(int id) { flag.set(id, 0); }
}
