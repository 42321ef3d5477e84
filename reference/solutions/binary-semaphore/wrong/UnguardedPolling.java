// loses: race-free, no-busy-wait
// The flag is set outside the monitor, and waiters find out by timing out.

import org.syncgrade.api.Sem;

public class UnguardedPolling implements Sem {
  private boolean available;

  public UnguardedPolling(int permits) {
    available = permits == 1;
  }

  public synchronized void acquire() throws InterruptedException {
    while (!available) {
      wait(1);
    }
    available = false;
  }

  public void release() {
    available = true;
  }
}
