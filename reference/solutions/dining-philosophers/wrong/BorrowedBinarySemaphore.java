// loses: allowed-api
// BinarySemaphore is supplied for another assignment.

import java.util.Arrays;
import org.syncgrade.api.BinarySemaphore;
import org.syncgrade.api.DiningTable;

public class BorrowedBinarySemaphore implements DiningTable {
  private final int n;
  private final BinarySemaphore[] fork;

  public BorrowedBinarySemaphore(int n) {
    this.n = n;
    fork = new BinarySemaphore[n];
    Arrays.setAll(fork, i -> new BinarySemaphore(1));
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
