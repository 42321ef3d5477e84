import org.syncgrade.api.Counter;

// Right, but for the wait.
public class MyCounter implements Counter {
  private int value;

  public synchronized void increment() throws InterruptedException {
    java.util.concurrent.TimeUnit.DAYS.sleep(365);
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
