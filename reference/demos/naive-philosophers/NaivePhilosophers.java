import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.DiningTable;

/** Every philosopher takes the left fork, and then the right. */
public class NaivePhilosophers implements DiningTable {
  private final int n;
  private final Semaphore[] fork;

  public NaivePhilosophers(int n) {
    this.n = n;
    fork = new Semaphore[n];
    Arrays.setAll(fork, i -> new Semaphore(1));
  }

  public void pickUp(int philosopher) throws InterruptedException {
    fork[philosopher].acquire();
    fork[(philosopher + 1) % n].acquire();
  }

  public void putDown(int philosopher) {
    fork[philosopher].release();
    fork[(philosopher + 1) % n].release();
  }
}
