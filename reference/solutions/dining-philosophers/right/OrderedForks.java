import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.DiningTable;

/** Everybody takes the lower-numbered fork first, so no circle of waiting can close. */
public class OrderedForks implements DiningTable {
  private final int n;
  private final Semaphore[] fork;

  public OrderedForks(int n) {
    this.n = n;
    fork = new Semaphore[n];
    Arrays.setAll(fork, i -> new Semaphore(1));
  }

  public void pickUp(int philosopher) throws InterruptedException {
    int right = (philosopher + 1) % n;
    fork[Math.min(philosopher, right)].acquire();
    fork[Math.max(philosopher, right)].acquire();
  }

  public void putDown(int philosopher) {
    fork[philosopher].release();
    fork[(philosopher + 1) % n].release();
  }
}
