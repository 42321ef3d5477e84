import module java.base;
import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;

  public synchronized void increment() {
    count += new ArrayList<>(List.of(1)).get(0);
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
