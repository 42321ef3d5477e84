import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;
  static class Base { Base(int unused) {} }
  static class Step extends Base {
    final int by;
    int[] seen;
    Step(int by) {
      if (by < 0) throw new IllegalArgumentException("negative");
      this.by = by;
      seen = new int[] {by};
      super(by);
    }
  }

  public synchronized void increment() {
    count += new Step(1).by;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
