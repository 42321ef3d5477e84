import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

/** Each lap of its spin copies a longer string, so it must not be kept spinning for long. */
public class CollectsDots implements IdLock {
  private final AtomicBoolean lock = new AtomicBoolean();

  public void lock(int id) {
    String dots = "";
    while (lock.getAndSet(true)) {
      dots += ".";
    }
    System.out.println(dots);
  }

  public void unlock(int id) {
    lock.set(false);
  }
}
