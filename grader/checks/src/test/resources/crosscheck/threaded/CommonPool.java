import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Mutex;

// The common pool gives the permit back.
public class CommonPool implements Mutex {
  private final Semaphore permit = new Semaphore(1);

  public void acquire() throws InterruptedException {
    permit.acquire();
  }

  public void release() throws InterruptedException {
    CompletableFuture.runAsync(permit::release);
  }
}
