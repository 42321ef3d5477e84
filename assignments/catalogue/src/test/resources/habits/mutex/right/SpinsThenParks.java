// Spins 1,000 times before it blocks.

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.syncgrade.api.Mutex;

public class SpinsThenParks implements Mutex {
  private final AtomicBoolean held = new AtomicBoolean();
  private final Queue<Thread> waiters = new ConcurrentLinkedQueue<>();

  public void acquire() {
    for (int i = 0; i < 1000; i++) {
      if (!held.get() && held.compareAndSet(false, true)) return;
      Thread.onSpinWait();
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
