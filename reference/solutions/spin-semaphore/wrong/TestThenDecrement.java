// loses: safety
// Two threads can both see the last permit before either takes it.

import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.Sem;

public class TestThenDecrement implements Sem {
  private final AtomicInteger value;

  public TestThenDecrement(int permits) {
    value = new AtomicInteger(permits);
  }

  public void acquire() {
    while (value.get() <= 0) {}
    value.decrementAndGet();
  }

  public void release() {
    value.incrementAndGet();
  }
}
