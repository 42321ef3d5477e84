import java.util.Date;
import java.util.GregorianCalendar;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Mutex;

// Outside the lock, so that two threads can both be the first to need the JDK's locale data.
public class PrintsTheDate implements Mutex {
  private final Semaphore permit = new Semaphore(1);

  public void acquire() throws InterruptedException {
    permit.acquire();
  }

  public void release() {
    permit.release();
    System.out.println("left at " + new Date() + " in " + new GregorianCalendar().getWeekYear());
  }
}
