import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;
  final int[] seen = new int[1];

  public synchronized void increment() {
    seen[(int) (Thread.currentThread().threadId() - Thread.currentThread().getId())]++; count++;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
