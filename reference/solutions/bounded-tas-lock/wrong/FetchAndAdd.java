// loses: allowed-api
// A ticket lock needs fetch-and-add, which is not test-and-set.

import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.IdLock;

public class FetchAndAdd implements IdLock {
  private final AtomicInteger next = new AtomicInteger();
  private volatile int serving;

  public FetchAndAdd(int n) {}

  public void lock(int id) {
    int ticket = next.getAndIncrement();
    while (serving != ticket) {}
  }

  public void unlock(int id) {
    serving++;
  }
}
