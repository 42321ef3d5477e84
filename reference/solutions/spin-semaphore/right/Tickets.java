import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.Sem;

/** The k-th caller spins until k permits have been granted in all. */
public class Tickets implements Sem {
  private final AtomicInteger arrived = new AtomicInteger();
  private final AtomicInteger granted;

  public Tickets(int permits) {
    granted = new AtomicInteger(permits);
  }

  public void acquire() {
    int ticket = arrived.getAndIncrement();
    while (ticket >= granted.get()) {
      Thread.onSpinWait();
    }
  }

  public void release() {
    granted.incrementAndGet();
  }
}
