// loses: safety
// volatile makes each read and write visible, but does not join them into one step.

import org.syncgrade.api.Counter;

public class VolatileCounter implements Counter {
  private volatile int count;

  public void increment() {
    count++;
  }

  public void decrement() {
    count--;
  }

  public int get() {
    return count;
  }
}
