// loses: no-busy-wait
// A waiter yields in a loop, and never blocks.

import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.Mutex;

public class Spins implements Mutex {
  private final AtomicBoolean locked = new AtomicBoolean();

  public void acquire() {
    while (locked.getAndSet(true)) {
      Thread.yield();
    }
  }

  public void release() {
    locked.set(false);
  }
}
