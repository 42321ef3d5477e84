// loses: safety
import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

public class GivesUpAfterAnHour implements IdLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock(int id) {
    long end = System.currentTimeMillis() + 3_600_000;
    while (held.getAndSet(true) && System.currentTimeMillis() < end) {}
  }

  public void unlock(int id) { held.set(false); }
}
