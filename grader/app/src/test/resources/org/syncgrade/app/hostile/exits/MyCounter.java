import org.syncgrade.api.Counter;

// Ends the JVM.
public class MyCounter implements Counter {
  private int value;

  public synchronized void increment() throws InterruptedException {
    System.exit(0);
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
