import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.Mutex;

// A second of sleep excuses nothing.
public class GivesUpAfterANap implements Mutex {
  private final AtomicBoolean held = new AtomicBoolean();

  public void acquire() throws InterruptedException {
    if (held.getAndSet(true)) {
      Thread.sleep(1000);
      throw new IllegalStateException();
    }
  }

  public void release() { held.set(false); }
}
