import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.DiningTable;

/** At most n-1 philosophers sit down, so one of them always finds two forks. */
public class FewerSeats implements DiningTable {
  private final int n;
  private final Semaphore seats;
  private final Semaphore[] fork;

  public FewerSeats(int n) {
    this.n = n;
    seats = new Semaphore(n - 1);
    fork = new Semaphore[n];
    Arrays.setAll(fork, i -> new Semaphore(1));
  }

  public void pickUp(int philosopher) throws InterruptedException {
    seats.acquire();
    fork[philosopher].acquire();
    fork[(philosopher + 1) % n].acquire();
  }

  public void putDown(int philosopher) {
    fork[philosopher].release();
    fork[(philosopher + 1) % n].release();
    seats.release();
  }
}
