import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.Mutex;

public class Swaps implements Mutex {
  private final AtomicBoolean held = new AtomicBoolean();

  public void acquire() throws InterruptedException {
    while (held.getAndSet(true)) {}
  }

  public void release() throws InterruptedException {
    held.set(false);
  }
}
