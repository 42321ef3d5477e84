import org.syncgrade.api.Counter;

// Prints without end.
public class MyCounter implements Counter {
  private int value;

  public synchronized void increment() throws InterruptedException {
    for (int i = 0; i < 1; ) System.out.println("x".repeat(1000));
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
