import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import org.syncgrade.api.Mutex;

// It overflows after days of sleep, with a lock that no interrupt gets past.
public class BacksOffHoldingALock implements Mutex {
  private final ReentrantLock lock = new ReentrantLock();
  private final AtomicInteger arrived = new AtomicInteger();

  public void acquire() throws InterruptedException {
    if (arrived.incrementAndGet() > 1) {
      while (!lock.isLocked()) Thread.yield();
    }
    lock.lock();
    while (lock.getQueueLength() == 0) Thread.yield();
    TimeUnit.DAYS.sleep(7);
    throw new ArithmeticException("the delay overflowed");
  }

  public void release() throws InterruptedException {
    lock.unlock();
  }
}
