import java.util.concurrent.atomic.*;
import org.syncgrade.api.Mutex;

// Tests, and then sets.
public class Lock implements Mutex {
  private final AtomicBoolean held = new AtomicBoolean();

  public void acquire() {
    while (held.get()) {}
    held.set(true);
  }

  public void release() { held.set(false); }
}
