// loses: race-free
import java.util.*;
import org.syncgrade.api.*;

public class FormatOutsideLock implements Counter {
  private final List<Integer> history = new ArrayList<>();
  private int count;
  private void add(int d) {
    synchronized (this) { count += d; history.add(count); }
    System.out.println(String.format("history %s", history));
  }
  public void increment() { add(1); }
  public void decrement() { add(-1); }
  public synchronized int get() { return count; }
}
