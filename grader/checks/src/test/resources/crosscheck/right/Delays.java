import java.util.Random;
import java.util.concurrent.atomic.*;
import org.syncgrade.api.Mutex;

// Runs a long counted loop on every path, waits for the clock, and backs off at random.
public class Delays implements Mutex {
  private final AtomicBoolean held = new AtomicBoolean();
  private final Random random = new Random();

  public void acquire() throws InterruptedException {
    for (int i = 0; i < 5_000; i++) {}
    while (held.getAndSet(true)) {
      long end = System.currentTimeMillis() + random.nextInt(50) + (int) (Math.random() * 50);
      while (System.currentTimeMillis() < end) {}
    }
  }

  public void release() { held.set(false); }
}
