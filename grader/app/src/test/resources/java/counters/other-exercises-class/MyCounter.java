import java.util.*;
import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;

  public synchronized void increment() {
    Random unused = new Random(1);
    count++;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
