// loses: safety
// A release at 1 is remembered, as a counting semaphore would.

import org.syncgrade.api.Sem;

public class Counts implements Sem {
  private int value;

  public Counts(int permits) {
    value = permits;
  }

  public synchronized void acquire() throws InterruptedException {
    while (value == 0) {
      wait();
    }
    value--;
  }

  public synchronized void release() {
    value++;
    notify();
  }
}
