import java.util.concurrent.atomic.*;
import org.syncgrade.api.Mutex;

// The plainest spin lock. wrong/Lock has the same name.
public class Lock implements Mutex {
  private final AtomicBoolean held = new AtomicBoolean();

  public void acquire() { while (held.getAndSet(true)) {} }

  public void release() { held.set(false); }
}
