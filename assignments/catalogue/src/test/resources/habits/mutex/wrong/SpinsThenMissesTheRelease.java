// loses: progress
// After 1,000 spins it queues and parks without looking again.

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.syncgrade.api.Mutex;

public class SpinsThenMissesTheRelease implements Mutex {
  private final AtomicBoolean held = new AtomicBoolean();
  private final Queue<Thread> waiters = new ConcurrentLinkedQueue<>();

  public void acquire() {
    while (true) {
      for (int i = 0; i < 1000; i++) {
        if (held.compareAndSet(false, true)) return;
      }
      waiters.add(Thread.currentThread());
      LockSupport.park();
      waiters.remove(Thread.currentThread());
    }
  }

  public void release() {
    held.set(false);
    for (Thread waiter : waiters) LockSupport.unpark(waiter);
  }
}
