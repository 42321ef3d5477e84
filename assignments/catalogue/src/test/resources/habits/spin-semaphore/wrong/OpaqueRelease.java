// loses: race-free
// Its release publishes nothing, so the data that it guards races.

import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.Sem;

public class OpaqueRelease implements Sem {
  private final AtomicInteger value;

  public OpaqueRelease(int permits) { value = new AtomicInteger(permits); }

  public void acquire() {
    int seen;
    while ((seen = value.get()) == 0 || !value.compareAndSet(seen, seen - 1)) { }
  }

  public void release() {
    int seen;
    do { seen = value.getOpaque(); } while (!value.weakCompareAndSetPlain(seen, seen + 1));
  }
}
