// Spins for two milliseconds, then queues under a spin lock and is handed the mutex.

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.syncgrade.api.Mutex;

public class SpinsByTheClock implements Mutex {
  private static final class Waiter {
    final Thread thread = Thread.currentThread();
    volatile boolean granted;
  }

  private final AtomicInteger guard = new AtomicInteger();
  private final Deque<Waiter> waiters = new ArrayDeque<>();
  private volatile boolean held;

  public void acquire() {
    long deadline = System.nanoTime() + 2_000_000;
    while (held && System.nanoTime() < deadline) { }
    while (guard.getAndSet(1) == 1) { }
    if (!held) {
      held = true;
      guard.set(0);
      return;
    }
    Waiter me = new Waiter();
    waiters.addLast(me);
    guard.set(0);
    while (!me.granted) LockSupport.park();
  }

  public void release() {
    while (guard.getAndSet(1) == 1) { }
    Waiter next = waiters.pollFirst();
    if (next == null) held = false;
    guard.set(0);
    if (next != null) {
      next.granted = true;
      LockSupport.unpark(next.thread);
    }
  }
}
