import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;
  static class Worker extends java.util.HashMap<String, String> {
    int step() { Entry<String, String> none = null; return 1; }
  }

  public synchronized void increment() {
    count += new Worker().step();
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
