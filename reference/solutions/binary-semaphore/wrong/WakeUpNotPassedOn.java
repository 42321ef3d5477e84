// loses: progress
// A second release wakes the thread that is already leaving, and the next one sleeps on.

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.syncgrade.api.Sem;

public class WakeUpNotPassedOn implements Sem {
  private final AtomicBoolean available;
  private final Queue<Thread> waiters = new ConcurrentLinkedQueue<>();

  public WakeUpNotPassedOn(int permits) {
    available = new AtomicBoolean(permits == 1);
  }

  public void acquire() {
    Thread me = Thread.currentThread();
    waiters.add(me);
    while (!available.compareAndSet(true, false)) {
      LockSupport.park();
    }
    waiters.remove(me);
  }

  public void release() {
    available.set(true);
    LockSupport.unpark(waiters.peek());
  }
}
