import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;
  public String toString() { return "" + count; }

  public void increment() {
    synchronized (this) { count++; }
    IO.println(this);
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
