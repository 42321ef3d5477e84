import org.syncgrade.api.QueueSem;

/** The k-th caller goes on once k permits have been granted in all. */
public class Tickets implements QueueSem {
  private int arrived;
  private int granted;

  public Tickets(int permits) {
    granted = permits;
  }

  public synchronized void acquire() throws InterruptedException {
    int ticket = arrived++;
    while (ticket >= granted) {
      wait();
    }
  }

  public synchronized void release() {
    granted++;
    notifyAll();
  }

  public synchronized int value() {
    return granted - arrived;
  }
}
