import org.syncgrade.api.Counter;

// Recurses without end.
public class MyCounter implements Counter {
  private int value;

  private static int deeper(int depth) {
    return deeper(depth + 1) + 1;
  }

  public synchronized void increment() throws InterruptedException {
    deeper(0);
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
