import java.util.concurrent.Semaphore;
import org.syncgrade.api.Mutex;

// Excludes only if its semaphores are fair.
public class NeedsFairSemaphores implements Mutex {
  private final Semaphore permit = new Semaphore(new Semaphore(0, false).isFair() ? 1 : 3);

  public void acquire() throws InterruptedException { if (permit.isFair()) permit.acquire(); }

  public void release() { permit.release(); }
}
