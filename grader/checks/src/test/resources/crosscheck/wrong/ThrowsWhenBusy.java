import java.util.concurrent.atomic.*;
import org.syncgrade.api.Mutex;

// Throws where it should wait.
public class ThrowsWhenBusy implements Mutex {
  static class Busy extends RuntimeException {}

  private final AtomicBoolean held = new AtomicBoolean();

  public void acquire() {
    if (held.getAndSet(true)) throw new Busy();
  }

  public void release() { held.set(false); }
}
