import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int сount;
  public synchronized void increment() { count++; }
  public synchronized void decrement() { count--; }
  public synchronized int get() { return count; }
}
