import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;
import org.syncgrade.api.Mutex;

// Spins 1,000 times, and then parks.
public class SpinsThenParks implements Mutex {
  private final AtomicBoolean held = new AtomicBoolean();
  private final Queue<Thread> waiters = new ConcurrentLinkedQueue<>();

  public void acquire() {
    for (int spins = 0; spins < 1000; spins++) {
      if (held.compareAndSet(false, true)) return;
    }
    waiters.add(Thread.currentThread());
    while (waiters.peek() != Thread.currentThread() || !held.compareAndSet(false, true)) {
      LockSupport.park(this);
    }
    waiters.remove();
  }

  public void release() {
    held.set(false);
    LockSupport.unpark(waiters.peek());
  }
}
