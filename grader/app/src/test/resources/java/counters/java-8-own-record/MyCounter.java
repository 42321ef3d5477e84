import steps.*;
import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;
  private static class Helper { private int none; }

  public synchronized void increment() {
    count += new Record().by + new Helper().none;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
