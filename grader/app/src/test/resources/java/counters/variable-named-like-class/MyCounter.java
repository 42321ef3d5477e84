import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;
  static class H { void up(MyCounter c) { c.count++; } }
  final H Helper = new H();

  public synchronized void increment() {
    Helper.up(this);
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
