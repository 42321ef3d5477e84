import java.util.List;
import static java.lang.Thread.yield;
import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;

  public synchronized void increment() {
    var by = List.of(1).get(0);
    yield();
    count += by;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
