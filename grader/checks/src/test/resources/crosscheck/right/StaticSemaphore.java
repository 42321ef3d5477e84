import java.util.concurrent.Semaphore;
import org.syncgrade.api.Mutex;

// Only a static field leads to the semaphore.
public class StaticSemaphore implements Mutex {
  private static Semaphore[] permits;

  public StaticSemaphore() { permits = new Semaphore[] {new Semaphore(1)}; }

  public void acquire() throws InterruptedException { permits[0].acquire(); }

  public void release() { permits[0].release(); }
}
