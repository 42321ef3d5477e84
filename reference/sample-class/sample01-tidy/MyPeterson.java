import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

public class MyPeterson implements IdLock {
  private final AtomicBoolean[] wants = {new AtomicBoolean(), new AtomicBoolean()};
  private volatile int victim;

  public void lock(int id) {
    wants[id].set(true);
    victim = id;
    while (wants[1 - id].get() && victim == id) {
      Thread.onSpinWait();
    }
  }

  public void unlock(int id) {
    wants[id].set(false);
  }
}
