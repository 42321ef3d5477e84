import org.syncgrade.api.Counter;

// An ordinary mistake.
public class MyCounter implements Counter {
  private int value;

  public void increment() throws InterruptedException {
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
