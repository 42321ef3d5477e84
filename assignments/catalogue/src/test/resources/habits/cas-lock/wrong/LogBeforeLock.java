// loses: race-free
import java.util.concurrent.atomic.*;
import org.syncgrade.api.*;

public class LogBeforeLock implements IdLock {
  private final AtomicBoolean held = new AtomicBoolean();
  private final StringBuilder log = new StringBuilder();
  public void lock(int id) {
    log.append(id).append(" wants in\n");
    while (!held.compareAndSet(false, true)) Thread.onSpinWait();
  }
  public void unlock(int id) { held.set(false); }
}
