import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Mutex;

// A pool that is never shut down gives the permit back.
public class Pool implements Mutex {
  private final Semaphore permit = new Semaphore(1);
  private final ExecutorService pool = Executors.newSingleThreadExecutor();

  public void acquire() throws InterruptedException {
    permit.acquire();
  }

  public void release() throws InterruptedException {
    pool.execute(permit::release);
  }
}
