// loses: progress
// A release between the failed test and joining the queue wakes nobody.

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.syncgrade.api.Mutex;

public class QueuesAfterTest implements Mutex {
  private final AtomicBoolean locked = new AtomicBoolean();
  private final Queue<Thread> waiters = new ConcurrentLinkedQueue<>();

  public void acquire() {
    Thread me = Thread.currentThread();
    while (locked.getAndSet(true)) {
      waiters.add(me);
      LockSupport.park();
      waiters.remove(me);
    }
  }

  public void release() {
    locked.set(false);
    LockSupport.unpark(waiters.peek());
  }
}
