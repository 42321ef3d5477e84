// Wastes a long time before it starts, with and without shared reads. That is not spinning.

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

public class LongFiniteLoops implements IdLock {
  private final AtomicIntegerArray flag = new AtomicIntegerArray(2);
  private volatile int victim;

  public void lock(int id) {
    double sum = 0;
    for (int i = 0; i < 200_000; i++) sum += i * 0.5f;
    flag.set(id, 1);
    victim = id;
    while (flag.get(1 - id) == 1 && victim == id) { }
    for (int i = 0; i < 5_000; i++) sum += victim;
  }

  public void unlock(int id) { flag.set(id, 0); }
}
