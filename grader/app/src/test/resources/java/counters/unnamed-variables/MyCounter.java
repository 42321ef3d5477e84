import java.util.List;
import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;

  public synchronized void increment() {
    for (var _ : List.of("once")) {
      try { count++; } catch (RuntimeException _) { }
    }
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
