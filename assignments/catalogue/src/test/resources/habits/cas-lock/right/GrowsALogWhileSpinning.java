import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

public class GrowsALogWhileSpinning implements IdLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock(int id) {
    String log = "";
    while (!held.compareAndSet(false, true)) log += ".";
    System.out.println(log);
  }

  public void unlock(int id) {
    held.set(false);
  }
}
