import java.util.*;
import edu.sample.dice.Random;
import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;

  public synchronized void increment() {
    new Random();
    count++;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
