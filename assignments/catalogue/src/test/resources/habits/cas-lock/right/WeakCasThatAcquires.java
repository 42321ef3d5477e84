import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

public class WeakCasThatAcquires implements IdLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock(int id) {
    while (!held.weakCompareAndSetAcquire(false, true)) Thread.onSpinWait();
  }

  public void unlock(int id) {
    held.setRelease(false);
  }
}
