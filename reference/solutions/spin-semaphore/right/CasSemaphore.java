import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.Sem;

/** The integer semaphore, with its test and its decrement joined by compare-and-set. */
public class CasSemaphore implements Sem {
  private final AtomicInteger value;

  public CasSemaphore(int permits) {
    value = new AtomicInteger(permits);
  }

  public void acquire() {
    int seen;
    do {
      seen = value.get();
    } while (seen <= 0 || !value.compareAndSet(seen, seen - 1));
  }

  public void release() {
    value.incrementAndGet();
  }
}
