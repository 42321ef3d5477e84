// loses: no-busy-wait
// A waiter sleeps and looks again, instead of blocking until it is woken.

import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.api.QueueSem;

public class Polling implements QueueSem {
  private final AtomicInteger arrived = new AtomicInteger();
  private final AtomicInteger granted;

  public Polling(int permits) {
    granted = new AtomicInteger(permits);
  }

  public void acquire() throws InterruptedException {
    int ticket = arrived.getAndIncrement();
    while (ticket >= granted.get()) {
      Thread.sleep(1);
    }
  }

  public void release() {
    granted.incrementAndGet();
  }

  public int value() {
    return granted.get() - arrived.get();
  }
}
