// loses: safety, race-free
// count++ is a read and a write, and another update can come between them.

import org.syncgrade.api.Counter;

public class RacyCounter implements Counter {
  private int count;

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
