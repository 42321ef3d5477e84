import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.Mutex;

/** A spin lock, on one CPU with strict priorities. */
public class SpinningPriorityDeadlock implements Mutex {
  private final AtomicBoolean locked = new AtomicBoolean();

  public void acquire() {
    while (locked.getAndSet(true)) {}
  }

  public void release() {
    locked.set(false);
  }
}
