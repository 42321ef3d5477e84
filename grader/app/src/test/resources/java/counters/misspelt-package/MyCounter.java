import java.utl.*;
import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;

  public synchronized void increment() {
    new ArrayList<String>(); count++;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
