import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.syncgrade.api.Mutex;

// On a real clock, each visit would take hours.
public class WaitsForEveryClock implements Mutex {
  private final Semaphore permit = new Semaphore(1);

  public void acquire() throws InterruptedException {
    long end = System.currentTimeMillis() + 3_600_000;
    while (System.currentTimeMillis() < end) Thread.sleep(1_200_000);
    LocalDateTime later = LocalDateTime.now().plusHours(1);
    while (LocalDateTime.now().isBefore(later)) TimeUnit.MINUTES.sleep(30);
    Instant next = ZonedDateTime.now(ZoneOffset.UTC).toInstant().plusSeconds(3600);
    while (Instant.now(Clock.systemUTC()).isBefore(next)) LockSupport.parkUntil(next.toEpochMilli());
    permit.acquire();
  }

  public void release() throws InterruptedException {
    permit.release();
    Date end = new Date(Calendar.getInstance().getTimeInMillis() + 3_600_000);
    while (new Date().before(end)) LockSupport.parkNanos(TimeUnit.MINUTES.toNanos(30));
  }
}
