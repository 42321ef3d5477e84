import java.util.*;
import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;

  public synchronized void increment() {
    SequencedCollection<Integer> steps = new ArrayList<>();
    steps.addFirst(1);
    count += steps.reversed().getLast();
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
