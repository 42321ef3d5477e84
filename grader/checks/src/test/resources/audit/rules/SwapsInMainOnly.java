import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.Mutex;

public class SwapsInMainOnly implements Mutex {
  private final AtomicBoolean held = new AtomicBoolean();

  public void acquire() throws InterruptedException {
    while (held.get()) {}
  }

  public void release() throws InterruptedException {
    held.set(false);
  }

  public static void main(String[] args) {
    new SwapsInMainOnly().held.getAndSet(true);
  }
}
