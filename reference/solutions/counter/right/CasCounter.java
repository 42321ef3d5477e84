import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.Counter;

/** Takes no lock: an update starts again if another came between its read and its write. */
public class CasCounter implements Counter {
  private final AtomicInteger count = new AtomicInteger();

  public void increment() {
    add(1);
  }

  public void decrement() {
    add(-1);
  }

  public int get() {
    return count.get();
  }

  private void add(int amount) {
    int seen;
    do {
      seen = count.get();
    } while (!count.compareAndSet(seen, seen + amount));
  }
}
