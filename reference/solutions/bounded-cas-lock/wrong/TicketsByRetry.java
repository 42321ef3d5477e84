// loses: starvation-free
// Tickets are served in order, but a thread can lose the race for one every time.

import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.IdLock;

public class TicketsByRetry implements IdLock {
  private final AtomicInteger next = new AtomicInteger();
  private volatile int serving;

  public TicketsByRetry(int n) {}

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
