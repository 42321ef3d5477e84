import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;

  public synchronized void increment() {
    count += Helper.one();
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
