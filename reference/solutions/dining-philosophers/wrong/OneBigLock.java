// loses: concurrency
// Only one philosopher eats at a time, even across the table.

import java.util.concurrent.Semaphore;
import org.syncgrade.api.DiningTable;

public class OneBigLock implements DiningTable {
  private final Semaphore table = new Semaphore(1, true);

  public OneBigLock(int n) {}

  public void pickUp(int philosopher) throws InterruptedException {
    table.acquire();
  }

  public void putDown(int philosopher) {
    table.release();
  }
}
