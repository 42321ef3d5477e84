import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;

  public synchronized void increment() {
    StableValue<Integer> step = StableValue.of();
    count++;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
