import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.syncgrade.api.Buffer;

/** Producers and consumers wait on conditions of their own, so one signal is enough. */
public class TwoConditions<T> implements Buffer<T> {
  private final Lock lock = new ReentrantLock();
  private final Condition notFull = lock.newCondition();
  private final Condition notEmpty = lock.newCondition();
  private final Queue<T> items = new ArrayDeque<>();
  private final int capacity;

  public TwoConditions(int capacity) {
    this.capacity = capacity;
  }

  public void put(T item) throws InterruptedException {
    lock.lock();
    try {
      while (items.size() >= capacity) {
        notFull.await();
      }
      items.add(item);
      notEmpty.signal();
    } finally {
      lock.unlock();
    }
  }

  public T take() throws InterruptedException {
    lock.lock();
    try {
      while (items.isEmpty()) {
        notEmpty.await();
      }
      notFull.signal();
      return items.remove();
    } finally {
      lock.unlock();
    }
  }
}
