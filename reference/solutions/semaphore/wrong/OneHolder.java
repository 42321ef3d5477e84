// loses: progress, concurrency
// However many permits are left, the next thread waits for a release.

import org.syncgrade.api.QueueSem;

public class OneHolder implements QueueSem {
  private int arrived;
  private int granted;
  private int served;
  private boolean held;

  public OneHolder(int permits) {
    granted = permits;
  }

  public synchronized void acquire() throws InterruptedException {
    int ticket = arrived++;
    while (ticket >= granted || ticket != served || held) {
      wait();
    }
    served++;
    held = true;
  }

  public synchronized void release() {
    granted++;
    held = false;
    notifyAll();
  }

  public synchronized int value() {
    return granted - arrived;
  }
}
