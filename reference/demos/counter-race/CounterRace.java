import org.syncgrade.api.Counter;

/** A counter with no protection at all. */
public class CounterRace implements Counter {
  private int count;

  public void increment() {
    count++;
  }

  public void decrement() {
    count--;
  }

  public int get() {
    return count;
  }
}
