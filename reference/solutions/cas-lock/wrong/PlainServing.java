// loses: race-free
// The number being served is not volatile.

import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.IdLock;

public class PlainServing implements IdLock {
  private final AtomicInteger next = new AtomicInteger();
  private int serving;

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
