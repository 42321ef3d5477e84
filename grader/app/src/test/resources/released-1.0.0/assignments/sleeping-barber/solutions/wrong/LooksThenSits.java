// loses: progress
import java.util.concurrent.Semaphore;
import org.syncgrade.api.BarberShop;

public class LooksThenSits implements BarberShop {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore customers = new Semaphore(0);
  private final Semaphore barber = new Semaphore(0, true);
  private int free;

  public LooksThenSits(int chairs) {
    free = chairs;
  }

  @Override
  public boolean visit() throws InterruptedException {
    mutex.acquire();
    boolean full = free == 0;
    mutex.release(); // Two take the same chair, and one waits who should have left.
    if (full) {
      return false;
    }
    mutex.acquire();
    free--;
    mutex.release();
    customers.release();
    barber.acquire();
    return true;
  }

  @Override
  public void callNext() throws InterruptedException {
    customers.acquire();
    mutex.acquire();
    free++;
    mutex.release();
    barber.release();
  }
}
