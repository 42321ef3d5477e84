import java.util.Arrays;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.syncgrade.api.AndSemaphores;

/** A thread waits in the queue of the first semaphore that it lacks, and then starts over. */
public class QueuePerSemaphore implements AndSemaphores {
  private final Lock lock = new ReentrantLock();
  private final Condition[] queue;
  private final int[] value;

  public QueuePerSemaphore(int[] initial) {
    value = initial.clone();
    queue = new Condition[initial.length];
    Arrays.setAll(queue, id -> lock.newCondition());
  }

  public void acquireAll(int... ids) throws InterruptedException {
    lock.lock();
    try {
      int checked = 0;
      while (checked < ids.length) {
        if (value[ids[checked]] > 0) {
          checked++;
        } else {
          queue[ids[checked]].await();
          checked = 0;
        }
      }
      for (int id : ids) {
        value[id]--;
      }
    } finally {
      lock.unlock();
    }
  }

  public void releaseAll(int... ids) {
    lock.lock();
    try {
      for (int id : ids) {
        value[id]++;
        queue[id].signalAll();
      }
    } finally {
      lock.unlock();
    }
  }
}
