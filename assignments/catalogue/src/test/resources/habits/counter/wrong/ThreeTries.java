// loses: safety
import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.Counter;

/** Retries a failed update, but not for ever. */
public class ThreeTries implements Counter {
  private final AtomicInteger value = new AtomicInteger();

  public void increment() {
    add(1);
  }

  public void decrement() {
    add(-1);
  }

  public int get() {
    return value.get();
  }

  private void add(int amount) {
    for (int tries = 0; tries < 3; tries++) {
      int old = value.get();
      if (value.compareAndSet(old, old + amount)) return;
    }
  }
}
