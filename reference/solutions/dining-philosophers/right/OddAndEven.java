import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.DiningTable;

/** Odd philosophers reach left first, and even ones right. */
public class OddAndEven implements DiningTable {
  private final int n;
  private final Semaphore[] fork;

  public OddAndEven(int n) {
    this.n = n;
    fork = new Semaphore[n];
    Arrays.setAll(fork, i -> new Semaphore(1));
  }

  public void pickUp(int philosopher) throws InterruptedException {
    Semaphore left = fork[philosopher];
    Semaphore right = fork[(philosopher + 1) % n];
    if (philosopher % 2 == 1) {
      left.acquire();
      right.acquire();
    } else {
      right.acquire();
      left.acquire();
    }
  }

  public void putDown(int philosopher) {
    fork[philosopher].release();
    fork[(philosopher + 1) % n].release();
  }
}
