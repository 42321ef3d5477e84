import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.syncgrade.api.Mutex;

/** Spins 1,000 times in the hope of a quick release, and only then queues and parks. */
public class SpinThenPark implements Mutex {
  private final AtomicBoolean locked = new AtomicBoolean();
  private final Queue<Thread> waiters = new ConcurrentLinkedQueue<>();

  public void acquire() {
    for (int spins = 0; spins < 1000; spins++) {
      if (!locked.getAndSet(true)) {
        return;
      }
      Thread.onSpinWait();
    }
    waiters.add(Thread.currentThread());
    while (locked.getAndSet(true)) {
      LockSupport.park(this);
    }
    waiters.remove(Thread.currentThread());
  }

  public void release() {
    locked.set(false);
    LockSupport.unpark(waiters.peek());
  }
}
