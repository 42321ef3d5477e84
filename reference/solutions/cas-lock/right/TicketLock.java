import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.IdLock;

/** A ticket lock whose tickets are drawn by compare-and-set. */
public class TicketLock implements IdLock {
  private final AtomicInteger next = new AtomicInteger();
  private volatile int serving;

  public void lock(int id) {
    int ticket = next.get();
    while (!next.compareAndSet(ticket, ticket + 1)) {
      ticket = next.get();
    }
    while (serving != ticket) {
      Thread.onSpinWait();
    }
  }

  public void unlock(int id) {
    serving++;
  }
}
