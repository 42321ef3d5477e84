import org.syncgrade.api.Counter;

public class Tally implements Counter {
  private int value;

  public synchronized void increment() {
    value++;
  }

  public synchronized void decrement() {
    value--;
  }

  public synchronized int get() {
    return value;
  }
}
