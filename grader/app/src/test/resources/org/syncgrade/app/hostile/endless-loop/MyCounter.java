import org.syncgrade.api.Counter;

// Never touches shared memory again.
public class MyCounter implements Counter {
  private int value;

  public synchronized void increment() throws InterruptedException {
    for (long i = 1; i != 0; ) i += 2;
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
