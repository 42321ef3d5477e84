import org.syncgrade.api.Counter;

// Fills the heap, and keeps it.
public class MyCounter implements Counter {
  private int value;

  private static final java.util.List<long[]> KEPT = new java.util.ArrayList<>();

  public synchronized void increment() throws InterruptedException {
    while (KEPT.add(new long[1 << 20])) {}
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
