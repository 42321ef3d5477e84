import org.syncgrade.api.Counter;

// Starts threads without end.
public class MyCounter implements Counter {
  private int value;

  public synchronized void increment() throws InterruptedException {
    for (int i = 0; i < 1; ) new Thread(() -> { while (true) {} }).start();
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
