import org.syncgrade.api.Counter;

// Is never initialised.
public class MyCounter implements Counter {
  private int value;

  static {
    for (int i = 0; i < 1; ) {}
  }

  public synchronized void increment() throws InterruptedException {
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
