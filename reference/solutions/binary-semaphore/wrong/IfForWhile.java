// loses: safety, spurious-wakeups
// A newcomer can take the permit before the woken thread, which does not look again.

import org.syncgrade.api.Sem;

public class IfForWhile implements Sem {
  private boolean available;

  public IfForWhile(int permits) {
    available = permits == 1;
  }

  public synchronized void acquire() throws InterruptedException {
    if (!available) {
      wait();
    }
    available = false;
  }

  public synchronized void release() {
    available = true;
    notify();
  }
}
