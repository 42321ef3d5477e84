// loses: race-free
// get() reads the count without the lock that its writers hold.

import org.syncgrade.api.Counter;

public class UnguardedGet implements Counter {
  private int count;

  public synchronized void increment() {
    count++;
  }

  public synchronized void decrement() {
    count--;
  }

  public int get() {
    return count;
  }
}
