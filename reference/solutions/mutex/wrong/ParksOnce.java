// loses: spurious-wakeups
// Any return from park() is taken as the hand-over.

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.syncgrade.api.Mutex;

public class ParksOnce implements Mutex {
  private final AtomicBoolean guard = new AtomicBoolean();
  private final Queue<Thread> line = new ArrayDeque<>();
  private volatile Thread owner;

  public void acquire() {
    Thread me = Thread.currentThread();
    while (guard.getAndSet(true)) {}
    boolean free = owner == null;
    if (free) {
      owner = me;
    } else {
      line.add(me);
    }
    guard.set(false);
    if (!free) {
      LockSupport.park();
    }
  }

  public void release() {
    while (guard.getAndSet(true)) {}
    Thread next = line.poll();
    owner = next;
    guard.set(false);
    LockSupport.unpark(next);
  }
}
