import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.*;

public class GivesUpAfterBillions implements IdLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock(int id) {
    long tries = 0;
    while (held.getAndSet(true) && ++tries < 4_000_000_000L) {}
  }

  public void unlock(int id) {
    held.set(false);
  }
}
