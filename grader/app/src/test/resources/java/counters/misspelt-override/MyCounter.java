import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;

  public @override synchronized void increment() {
    count++;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
