// loses: progress
// After a failed compareAndSet it tries again with the same outdated value.

import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.IdLock;

public class StaleExpectation implements IdLock {
  private final AtomicInteger next = new AtomicInteger();
  private volatile int serving;

  public void lock(int id) {
    int ticket = next.get();
    while (!next.compareAndSet(ticket, ticket + 1)) {}
    while (serving != ticket) {
      Thread.onSpinWait();
    }
  }

  public void unlock(int id) {
    serving++;
  }
}
