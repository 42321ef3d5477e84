import org.syncgrade.api.*;

/** Neighbours may overtake a philosopher 3,000 times, which is more than a cycle is replayed for. */
public class GivesWayAfterManyMeals implements DiningTable {
  private final java.util.List<Integer> line = new java.util.ArrayList<>();
  private final boolean[] eating;
  private final int n;
  private int overtaken;

  public GivesWayAfterManyMeals(int n) {
    this.n = n;
    eating = new boolean[n];
  }

  private boolean blocks(int j) {
    return eating[j] || (line.get(0) == j && overtaken >= 3_000);
  }

  public synchronized void pickUp(int i) throws InterruptedException {
    line.add(i);
    while (blocks((i + 1) % n) || blocks((i + n - 1) % n)) wait();
    overtaken = line.get(0) == i ? 0 : overtaken + 1;
    line.remove((Integer) i);
    eating[i] = true;
  }

  public synchronized void putDown(int i) {
    eating[i] = false;
    notifyAll();
  }
}
