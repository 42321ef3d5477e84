import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.syncgrade.api.Sem;

/** An atomic flag, and a queue of parked threads that wake each other in turn. */
public class ParkedWaiters implements Sem {
  private final AtomicBoolean available;
  private final Queue<Thread> waiters = new ConcurrentLinkedQueue<>();

  public ParkedWaiters(int permits) {
    available = new AtomicBoolean(permits == 1);
  }

  public void acquire() {
    Thread me = Thread.currentThread();
    waiters.add(me);
    while (!available.compareAndSet(true, false)) {
      LockSupport.park();
    }
    waiters.remove(me);
    // A second release may have spent its wake-up on this thread.
    if (available.get()) {
      LockSupport.unpark(waiters.peek());
    }
  }

  public void release() {
    available.set(true);
    LockSupport.unpark(waiters.peek());
  }
}
