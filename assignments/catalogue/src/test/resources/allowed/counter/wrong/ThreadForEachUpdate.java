// loses: safety
// Each update runs in a thread of its own, and two of those can lose one.
import org.syncgrade.api.Counter;

public class ThreadForEachUpdate implements Counter {
  private volatile int count;

  private void add(int change) throws InterruptedException {
    Thread helper = new Thread(() -> count += change);
    helper.start();
    helper.join();
  }

  public void increment() throws InterruptedException { add(1); }

  public void decrement() throws InterruptedException { add(-1); }

  public int get() { return count; }
}
