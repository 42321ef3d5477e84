import net.jcip.annotations.*;
import org.syncgrade.api.Counter;

@ThreadSafe
public class MyCounter implements Counter {
  @GuardedBy("this") private int count;

  public void increment() {
    count++;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
