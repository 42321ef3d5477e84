import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.Mutex;

// The delay overflows at the third failure, which a real run would reach after a week.
public class UncappedBackOff implements Mutex {
  private final AtomicBoolean held = new AtomicBoolean();

  public void acquire() throws InterruptedException {
    for (int delay = 1 << 29; held.getAndSet(true); delay *= 2) {
      Thread.sleep(delay + ThreadLocalRandom.current().nextInt(delay) / 2);
    }
  }

  public void release() { held.set(false); }
}
