import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;

  public void increment() {
    Object step = 1;
    switch (step) {
      case Integer by -> count += by;
      default -> {}
    }
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
