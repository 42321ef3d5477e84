// Declares classes named like the JDK's, keeps waiters in a hash set, and has a condition for each.

import java.util.HashSet;
import java.util.LinkedList;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.syncgrade.api.QueueSem;

public class OwnLockAndSemaphore implements QueueSem {
  static class Lock extends ReentrantLock {
    <T> T with(Supplier<T> body) {
      lock();
      try { return body.get(); } finally { unlock(); }
    }
  }

  record Semaphore(Condition turn, Object token) { }

  private final Lock lock = new Lock();
  private final Queue<Semaphore> waiters = new LinkedList<>();
  private final Set<Object> granted = new HashSet<>();
  private int value;

  public OwnLockAndSemaphore(int permits) { value = permits; }

  public void acquire() {
    lock.with(() -> {
      if (--value < 0) {
        Semaphore me = new Semaphore(lock.newCondition(), new Object());
        waiters.add(me);
        while (!granted.remove(me.token())) me.turn().awaitUninterruptibly();
      }
      return null;
    });
  }

  public void release() {
    lock.with(() -> {
      if (value++ < 0) {
        Semaphore next = waiters.remove();
        granted.add(next.token());
        next.turn().signal();
      }
      return null;
    });
  }

  public int value() { return lock.with(() -> value); }
}
