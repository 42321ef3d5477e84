// loses: progress
// notify() may wake a waiter other than the one that was taken off the list.

import java.util.ArrayDeque;
import java.util.Queue;
import org.syncgrade.api.QueueSem;

public class NotifyOne implements QueueSem {
  private final Queue<Thread> list = new ArrayDeque<>();
  private int value;

  public NotifyOne(int permits) {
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
      notify();
    }
  }

  public synchronized int value() {
    return value;
  }
}
