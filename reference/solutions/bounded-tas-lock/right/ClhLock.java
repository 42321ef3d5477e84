import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.syncgrade.api.IdLock;

/** The CLH queue lock: one swap fixes a thread's place in the line. */
public class ClhLock implements IdLock {
  private final AtomicReference<AtomicBoolean> tail = new AtomicReference<>(new AtomicBoolean());
  private AtomicBoolean holdersNode;

  public ClhLock(int n) {}

  public void lock(int id) {
    AtomicBoolean mine = new AtomicBoolean(true);
    AtomicBoolean ahead = tail.getAndSet(mine);
    while (ahead.get()) {
      Thread.onSpinWait();
    }
    holdersNode = mine;
  }

  public void unlock(int id) {
    holdersNode.set(false);
  }
}
