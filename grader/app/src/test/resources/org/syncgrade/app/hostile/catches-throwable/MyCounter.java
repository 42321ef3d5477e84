import org.syncgrade.api.Counter;

// Swallows whatever is thrown to stop it.
public class MyCounter implements Counter {
  private int value;

  public synchronized void increment() throws InterruptedException {
    for (int i = 0; i < 1; ) {
      try {
        while (i < 1) {}
      } catch (Throwable ignored) {
        continue;
      }
    }
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
