// loses: starvation-free
// Neighbours can take turns for ever, whatever is noted about them.
import java.util.HashMap;
import java.util.Map;
import org.syncgrade.api.DiningTable;

public class KeepsRecords implements DiningTable {
  private final boolean[] eating;
  private final Map<Integer, Integer> meals = new HashMap<>();
  private long longestWait;
  private int served;

  public KeepsRecords(int n) { eating = new boolean[n]; }

  public synchronized void pickUp(int i) throws InterruptedException {
    long since = System.nanoTime();
    int n = eating.length;
    while (eating[(i + 1) % n] || eating[(i + n - 1) % n]) wait();
    eating[i] = true;
    meals.merge(i, 1, Integer::sum);
    long waited = System.nanoTime() - since;
    if (waited > longestWait) longestWait = waited;
    if (++served % 100 == 0) System.out.println(meals + " " + longestWait);
  }

  public synchronized void putDown(int i) {
    eating[i] = false;
    notifyAll();
  }
}
