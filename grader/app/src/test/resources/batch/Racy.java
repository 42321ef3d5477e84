import org.syncgrade.api.Counter;

public class Racy implements Counter {
  private int value;

  public void increment() {
    value++;
  }

  public void decrement() {
    value--;
  }

  public int get() {
    return value;
  }
}
