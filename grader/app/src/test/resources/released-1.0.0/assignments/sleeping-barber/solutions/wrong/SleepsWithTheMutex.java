// loses: progress
import java.util.concurrent.Semaphore;
import org.syncgrade.api.BarberShop;

public class SleepsWithTheMutex implements BarberShop {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore customers = new Semaphore(0);
  private final Semaphore barber = new Semaphore(0, true);
  private int free;

  public SleepsWithTheMutex(int chairs) {
    free = chairs;
  }

  @Override
  public boolean visit() throws InterruptedException {
    mutex.acquire();
    if (free == 0) {
      mutex.release();
      return false;
    }
    free--;
    mutex.release();
    customers.release();
    barber.acquire();
    return true;
  }

  @Override
  public void callNext() throws InterruptedException {
    mutex.acquire();
    customers.acquire(); // No customer can get in to wake the barber.
    free++;
    mutex.release();
    barber.release();
  }
}
