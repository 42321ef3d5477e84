import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;

  public synchronized void increment() {
    java.util.List.of(1).forEach(IO::println); count++;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
