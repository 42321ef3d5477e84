// loses: safety
// Two threads can draw the same ticket, and share one permit.

import org.syncgrade.api.QueueSem;

public class TicketOutsideMonitor implements QueueSem {
  private volatile int arrived;
  private int granted;

  public TicketOutsideMonitor(int permits) {
    granted = permits;
  }

  public void acquire() throws InterruptedException {
    int ticket = arrived++;
    synchronized (this) {
      while (ticket >= granted) {
        wait();
      }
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
