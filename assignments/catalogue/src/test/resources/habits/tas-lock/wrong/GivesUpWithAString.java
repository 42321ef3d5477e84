// loses: safety
import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

public class GivesUpWithAString implements IdLock {
  private final AtomicBoolean held = new AtomicBoolean();
  public void lock(int id) {
    String me = "T" + id; // delete this line, and safety fails
    for (int i = 0; i < 100_000 && held.getAndSet(true); i++) {}
  }
  public void unlock(int id) { held.set(false); }
}
