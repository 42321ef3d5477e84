import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.DiningTable;

/** A mutex around picking up. Queueing behind a philosopher who is rightly waiting is allowed. */
public class OnePicksUpAtATime implements DiningTable {
  private final int n;
  private final Semaphore reaching = new Semaphore(1);
  private final Semaphore[] fork;

  public OnePicksUpAtATime(int n) {
    this.n = n;
    fork = new Semaphore[n];
    Arrays.setAll(fork, i -> new Semaphore(1));
  }

  public void pickUp(int philosopher) throws InterruptedException {
    reaching.acquire();
    fork[philosopher].acquire();
    fork[(philosopher + 1) % n].acquire();
    reaching.release();
  }

  public void putDown(int philosopher) {
    fork[philosopher].release();
    fork[(philosopher + 1) % n].release();
  }
}
