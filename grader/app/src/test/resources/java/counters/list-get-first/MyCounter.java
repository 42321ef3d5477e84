import java.util.List;
import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;

  public synchronized void increment() {
    count += List.of(1).getFirst() + Math.clamp(0L, 0, 1);
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
