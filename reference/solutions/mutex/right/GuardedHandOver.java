import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.syncgrade.api.Mutex;

/** A short spin lock guards the line, and a release hands the mutex straight to the next in it. */
public class GuardedHandOver implements Mutex {
  private final AtomicBoolean guard = new AtomicBoolean();
  private final Queue<Thread> line = new ArrayDeque<>();
  private volatile Thread owner;

  public void acquire() {
    Thread me = Thread.currentThread();
    while (guard.getAndSet(true)) {}
    if (owner == null) {
      owner = me;
    } else {
      line.add(me);
    }
    guard.set(false);
    while (owner != me) {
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
