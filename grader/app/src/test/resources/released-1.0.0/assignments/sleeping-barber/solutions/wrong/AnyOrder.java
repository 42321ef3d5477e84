// loses: policy
import java.util.concurrent.Semaphore;
import org.syncgrade.api.BarberShop;

public class AnyOrder implements BarberShop {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore customers = new Semaphore(0);
  private final Semaphore barber = new Semaphore(0); // It may wake any customer.
  private int free;

  public AnyOrder(int chairs) {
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
    customers.acquire();
    mutex.acquire();
    free++;
    mutex.release();
    barber.release();
  }
}
