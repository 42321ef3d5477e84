import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;
  public synchronized void increment() { count++; }
  public synchronized void decrement() { if (count &gt; -9) count--; }
  public synchronized int get() { return count; }
}
