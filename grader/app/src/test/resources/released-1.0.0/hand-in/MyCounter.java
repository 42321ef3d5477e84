import org.syncgrade.api.Counter;

/** Every access is a critical section of one monitor. */
public class MyCounter implements Counter {
  private int count;

  public synchronized void increment() {
    count++;
  }

  public synchronized void decrement() {
    count--;
  }

  public synchronized int get() {
    return count;
  }
}
