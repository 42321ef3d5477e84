import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;

  public synchronized void increment() {
    Thread.currentThread().threadId();
    cont++;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
