// loses: race-free
// Changes are guarded, but a waiter reads the plain value without the guard.

import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.Sem;

public class WatchesPlainValue implements Sem {
  private final AtomicBoolean guard = new AtomicBoolean();
  private int value;

  public WatchesPlainValue(int permits) {
    value = permits;
  }

  public void acquire() {
    while (value == 0 || !add(-1)) {}
  }

  public void release() {
    add(1);
  }

  private boolean add(int amount) {
    while (guard.getAndSet(true)) {}
    boolean possible = value + amount >= 0;
    if (possible) {
      value += amount;
    }
    guard.set(false);
    return possible;
  }
}
