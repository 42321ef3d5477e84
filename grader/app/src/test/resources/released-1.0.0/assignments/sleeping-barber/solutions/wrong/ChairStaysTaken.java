// loses: safety
import java.util.concurrent.Semaphore;
import org.syncgrade.api.BarberShop;

public class ChairStaysTaken implements BarberShop {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore customers = new Semaphore(0);
  private final Semaphore barber = new Semaphore(0, true);
  private int free;

  public ChairStaysTaken(int chairs) {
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
    barber.release(); // The chair is never given back.
  }
}
