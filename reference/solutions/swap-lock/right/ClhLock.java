import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.syncgrade.api.IdLock;

/** The CLH queue lock: a thread swaps its node into the tail, and watches the one that came out. */
public class ClhLock implements IdLock {
  private final AtomicReference<AtomicBoolean> tail = new AtomicReference<>(new AtomicBoolean());
  private AtomicBoolean holdersNode;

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
