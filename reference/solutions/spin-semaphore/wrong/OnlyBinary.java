// loses: progress, concurrency
// The value never rises above 1, so further permits are lost.

import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.Sem;

public class OnlyBinary implements Sem {
  private final AtomicInteger value;

  public OnlyBinary(int permits) {
    value = new AtomicInteger(Math.min(permits, 1));
  }

  public void acquire() {
    int seen;
    do {
      seen = value.get();
    } while (seen <= 0 || !value.compareAndSet(seen, seen - 1));
  }

  public void release() {
    value.set(1);
  }
}
