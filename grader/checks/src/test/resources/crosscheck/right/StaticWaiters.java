import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import org.syncgrade.api.Mutex;

// Static collections hold threads.
public class StaticWaiters implements Mutex {
  static final AtomicBoolean HELD = new AtomicBoolean();
  static final ConcurrentLinkedQueue<Thread> WAITERS = new ConcurrentLinkedQueue<>();
  static final Map<Thread, LongAdder> VISITS = new ConcurrentHashMap<>();

  public void acquire() throws InterruptedException {
    Thread me = Thread.currentThread();
    VISITS.computeIfAbsent(me, thread -> new LongAdder()).increment();
    WAITERS.add(me);
    while (WAITERS.peek() != me || !HELD.compareAndSet(false, true)) LockSupport.park();
    WAITERS.remove();
  }

  public void release() throws InterruptedException {
    HELD.set(false);
    LockSupport.unpark(WAITERS.peek());
  }
}
