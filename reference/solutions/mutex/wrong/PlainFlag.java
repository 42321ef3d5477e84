// loses: race-free
// The flag is a plain field, so a release is not ordered before the next acquire.

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.syncgrade.api.Mutex;

public class PlainFlag implements Mutex {
  private boolean locked;
  private final Queue<Thread> waiters = new ConcurrentLinkedQueue<>();

  public void acquire() {
    Thread me = Thread.currentThread();
    waiters.add(me);
    while (waiters.peek() != me || locked) {
      LockSupport.park();
    }
    locked = true;
    waiters.remove();
  }

  public void release() {
    locked = false;
    LockSupport.unpark(waiters.peek());
  }
}
