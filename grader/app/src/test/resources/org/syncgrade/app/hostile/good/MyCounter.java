import org.syncgrade.api.Counter;

// Right.
public class MyCounter implements Counter {
  private int value;

  public synchronized void increment() throws InterruptedException {
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
