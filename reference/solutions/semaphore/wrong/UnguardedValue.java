// loses: race-free
// value() reads without the monitor.

import java.util.ArrayDeque;
import java.util.Queue;
import org.syncgrade.api.QueueSem;

public class UnguardedValue implements QueueSem {
  private final Queue<Thread> list = new ArrayDeque<>();
  private int value;

  public UnguardedValue(int permits) {
    value = permits;
  }

  public synchronized void acquire() throws InterruptedException {
    value--;
    if (value < 0) {
      Thread me = Thread.currentThread();
      list.add(me);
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

  public int value() {
    return value;
  }
}
