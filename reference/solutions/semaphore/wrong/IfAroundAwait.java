// loses: spurious-wakeups
// The textbook's block() is taken for await(), which may return with no signal.

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.syncgrade.api.QueueSem;

public class IfAroundAwait implements QueueSem {
  private final Lock lock = new ReentrantLock();
  private final Condition list = lock.newCondition();
  private int value;

  public IfAroundAwait(int permits) {
    value = permits;
  }

  public void acquire() throws InterruptedException {
    lock.lock();
    try {
      value--;
      if (value < 0) {
        list.await();
      }
    } finally {
      lock.unlock();
    }
  }

  public void release() {
    lock.lock();
    try {
      value++;
      if (value <= 0) {
        list.signal();
      }
    } finally {
      lock.unlock();
    }
  }

  public int value() {
    lock.lock();
    try {
      return value;
    } finally {
      lock.unlock();
    }
  }
}
