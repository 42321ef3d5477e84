import org.syncgrade.api.Sem;

/** Hands a permit to the waiters as a group, so a later one may use an earlier one's. */
public class PooledWakeUps implements Sem {
  private int value;
  private int waiting;
  private int wakeUps;

  public PooledWakeUps(int permits) {
    value = permits;
  }

  public synchronized void acquire() throws InterruptedException {
    if (value == 1) {
      value = 0;
      return;
    }
    waiting++;
    do {
      wait();
    } while (wakeUps == 0);
    wakeUps--;
  }

  public synchronized void release() {
    if (waiting > 0) {
      waiting--;
      wakeUps++;
      notifyAll();
    } else {
      value = 1;
    }
  }
}
