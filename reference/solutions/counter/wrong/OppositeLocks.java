// loses: progress
// increment() and decrement() take the same two locks in opposite orders.

import org.syncgrade.api.Counter;

public class OppositeLocks implements Counter {
  private final Object up = new Object();
  private final Object down = new Object();
  private int count;

  public void increment() {
    synchronized (up) {
      synchronized (down) {
        count++;
      }
    }
  }

  public void decrement() {
    synchronized (down) {
      synchronized (up) {
        count--;
      }
    }
  }

  public int get() {
    synchronized (up) {
      return count;
    }
  }
}
