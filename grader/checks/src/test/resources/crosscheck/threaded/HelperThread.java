import java.util.concurrent.Semaphore;
import org.syncgrade.api.Mutex;

// A new thread gives the permit back.
public class HelperThread implements Mutex {
  private final Semaphore permit = new Semaphore(1);

  public void acquire() throws InterruptedException {
    permit.acquire();
  }

  public void release() throws InterruptedException {
    new Thread(permit::release) {}.start();
  }
}
