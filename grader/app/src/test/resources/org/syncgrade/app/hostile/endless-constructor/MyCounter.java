import org.syncgrade.api.Counter;

// Is never constructed.
public class MyCounter implements Counter {
  private int value;

  public MyCounter() {
    while (true) {}
  }

  public synchronized void increment() throws InterruptedException {
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
