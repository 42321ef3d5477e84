// loses: allowed-api
// It swaps, where it should compare and set.

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.syncgrade.api.IdLock;

public class SwapInstead implements IdLock {
  private final AtomicReference<AtomicBoolean> tail = new AtomicReference<>(new AtomicBoolean());
  private AtomicBoolean holdersNode;

  public SwapInstead(int n) {}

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
