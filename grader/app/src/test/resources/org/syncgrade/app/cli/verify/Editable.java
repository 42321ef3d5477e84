import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.syncgrade.api.IdLock;

/** No lock at all: it has a place for each edit, and its text tells what its calls did. */
public class Editable implements IdLock {
  private final int n;
  private final int[] count;
  private final boolean[] seen = new boolean[3];
  private final String[] names = new String[3];
  private final int[] escapes = {1, 2};
  private final List<Integer> order = new ArrayList<>();
  private int limit = 3;

  public Editable(int n) {
    this.n = n;
    count = new int[n];
    Arrays.setAll(names, i -> "T" + i);
  }

  public void lock(int id) throws InterruptedException {
    while (count[id] < 200) count[id] += 100 + id;
    for (int i = 0; i < n; i++) {
      count[i]++;
      Thread.sleep(0);
    }
    for (int i = 0; i < limit; i++) {
      limit = 2;
      order.add(i);
    }
    seen[id] = count[id] == count[0];
  }

  public void unlock(int id) {
    for (int i = 0; i < seen.length; i++) {
      if (i == id) return;
      order.add(-i);
    }
  }

  private boolean has(int wanted) {
    for (int each : order) {
      if (each == wanted) return true;
    }
    return false;
  }

  @Override
  public String toString() {
    return count[0] + " " + count[1] + seen[0] + seen[1] + names[2] + order + has(1) + has(9)
        + Arrays.toString(escapes);
  }
}
