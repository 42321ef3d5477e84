// loses: safety
// A thread whose compareAndSet failed goes in all the same.

import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.IdLock;

public class ResultIgnored implements IdLock {
  private final AtomicInteger lock = new AtomicInteger();

  public void lock(int id) {
    while (lock.get() != 0) {}
    lock.compareAndSet(0, 1);
  }

  public void unlock(int id) {
    lock.set(0);
  }
}
