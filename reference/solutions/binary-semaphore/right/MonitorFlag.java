import org.syncgrade.api.Sem;

/** One flag inside a monitor. */
public class MonitorFlag implements Sem {
  private boolean available;

  public MonitorFlag(int permits) {
    available = permits == 1;
  }

  public synchronized void acquire() throws InterruptedException {
    while (!available) {
      wait();
    }
    available = false;
  }

  public synchronized void release() {
    available = true;
    notify();
  }
}
