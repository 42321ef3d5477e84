import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;
  private static class var { private int by = 1; }

  public synchronized void increment() {
    int _ = 1;
    var record = new var();
    count += _ * record.by;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
