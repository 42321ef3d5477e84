import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.syncgrade.api.Mutex;

// Backs off in three kinds of timed wait, of which only the sum is a day when the delay overflows.
public class UncappedTimeOuts implements Mutex {
  private final AtomicBoolean held = new AtomicBoolean();

  public void acquire() throws InterruptedException {
    for (int delay = 1 << 30; held.getAndSet(true); delay *= 2) {
      long hours = 9 + ThreadLocalRandom.current().nextInt(delay) % 2;
      LockSupport.parkNanos(TimeUnit.HOURS.toNanos(hours));
      synchronized (this) {
        wait(TimeUnit.HOURS.toMillis(hours));
        TimeUnit.HOURS.timedWait(this, hours);
      }
    }
  }

  public void release() { held.set(false); }
}
