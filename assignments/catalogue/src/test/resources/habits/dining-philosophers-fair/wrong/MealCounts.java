// loses: starvation-free
import java.util.*;
import org.syncgrade.api.*;

public class MealCounts implements DiningTable {
  private final List<Integer> line = new ArrayList<>();
  private final boolean[] eating;
  private final int n;
  private final long[] meals;
  public MealCounts(int n) { this.n = n; eating = new boolean[n]; meals = new long[n]; }
  private void serve() {
    for (int i : new ArrayList<>(line))
      if (!eating[(i + 1) % n] && !eating[(i + n - 1) % n]) {
        line.remove((Integer) i);
        eating[i] = true;
        meals[i]++;
      }
    notifyAll();
  }
  public synchronized void pickUp(int i) throws InterruptedException { line.add(i); serve(); while (!eating[i]) wait(); }
  public synchronized void putDown(int i) { eating[i] = false; serve(); }
}
