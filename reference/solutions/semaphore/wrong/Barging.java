// loses: policy
// A released permit goes to whoever reaches the monitor first.

import org.syncgrade.api.QueueSem;

public class Barging implements QueueSem {
  private int permits;
  private int waiting;

  public Barging(int permits) {
    this.permits = permits;
  }

  public synchronized void acquire() throws InterruptedException {
    waiting++;
    while (permits == 0) {
      wait();
    }
    waiting--;
    permits--;
  }

  public synchronized void release() {
    permits++;
    notifyAll();
  }

  public synchronized int value() {
    return permits - waiting;
  }
}
