// loses: progress
// Tosses a coin for the first fork, and the coins can all fall the same way.

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.DiningTable;

public class RandomFirstFork implements DiningTable {
  private final List<Semaphore> forks = new ArrayList<>();

  public RandomFirstFork(int n) {
    while (forks.size() < n) forks.add(new Semaphore(1));
  }

  public void pickUp(int i) {
    int first = Math.random() < 0.5 ? 0 : 1;
    List.of(first, 1 - first).forEach(k -> forks.get((i + k) % forks.size()).acquireUninterruptibly());
  }

  public void putDown(int i) {
    forks.get(i).release();
    forks.get((i + 1) % forks.size()).release();
  }
}
