import java.util.List;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Mutex;

// Only a method reference starts the thread.
public class StartsByReference implements Mutex {
  private final Semaphore permit = new Semaphore(1);

  public void acquire() throws InterruptedException {
    permit.acquire();
  }

  public void release() throws InterruptedException {
    List.of(new Thread(permit::release)).forEach(Thread::start);
  }
}
