import java.util.ArrayDeque;
import java.util.Queue;
import org.syncgrade.api.QueueSem;

/** The record semaphore: a value, and a list of those who wait. */
public class WaitingList implements QueueSem {
  private final Queue<Thread> list = new ArrayDeque<>();
  private int value;

  public WaitingList(int permits) {
    value = permits;
  }

  public synchronized void acquire() throws InterruptedException {
    value--;
    if (value < 0) {
      Thread me = Thread.currentThread();
      list.add(me);
      // Only being taken off the list counts as a wake-up.
      while (list.contains(me)) {
        wait();
      }
    }
  }

  public synchronized void release() {
    value++;
    if (value <= 0) {
      list.remove();
      notifyAll();
    }
  }

  public synchronized int value() {
    return value;
  }
}
