// loses: safety
// Two threads can both find the mutex free before either takes it.

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.syncgrade.api.Mutex;

public class GetThenSet implements Mutex {
  private final AtomicBoolean locked = new AtomicBoolean();
  private final Queue<Thread> waiters = new ConcurrentLinkedQueue<>();

  public void acquire() {
    Thread me = Thread.currentThread();
    waiters.add(me);
    while (locked.get()) {
      LockSupport.park();
    }
    locked.set(true);
    waiters.remove(me);
  }

  public void release() {
    locked.set(false);
    LockSupport.unpark(waiters.peek());
  }
}
