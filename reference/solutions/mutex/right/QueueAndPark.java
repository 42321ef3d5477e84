import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.syncgrade.api.Mutex;

/** A thread joins the queue, and parks until it is at the head and the lock is free. */
public class QueueAndPark implements Mutex {
  private final AtomicBoolean locked = new AtomicBoolean();
  private final Queue<Thread> waiters = new ConcurrentLinkedQueue<>();

  public void acquire() {
    Thread me = Thread.currentThread();
    waiters.add(me); // Before the test, so that a release after the test sees this thread.
    while (waiters.peek() != me || !locked.compareAndSet(false, true)) {
      LockSupport.park();
    }
    waiters.remove();
  }

  public void release() {
    locked.set(false);
    LockSupport.unpark(waiters.peek());
  }
}
