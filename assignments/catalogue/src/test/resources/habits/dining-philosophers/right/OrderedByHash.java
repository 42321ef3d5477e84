// Orders its forks by their identity hashes.

import java.util.Arrays;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.syncgrade.api.DiningTable;

public class OrderedByHash implements DiningTable {
  private final Lock[] forks;

  public OrderedByHash(int n) {
    forks = new Lock[n];
    Arrays.setAll(forks, i -> new ReentrantLock());
  }

  public void pickUp(int i) {
    Lock left = forks[i], right = forks[(i + 1) % forks.length];
    boolean leftFirst = System.identityHashCode(left) < System.identityHashCode(right);
    (leftFirst ? left : right).lock();
    (leftFirst ? right : left).lock();
  }

  public void putDown(int i) {
    forks[i].unlock();
    forks[(i + 1) % forks.length].unlock();
  }
}
