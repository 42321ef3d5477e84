import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

/** The lock word names its owner, and the owner writes its successor's name there. */
public class NamedOwner implements IdLock {
  private static final int FREE = -1;
  private final AtomicInteger owner = new AtomicInteger(FREE);
  private final AtomicIntegerArray wants;

  public NamedOwner(int n) {
    wants = new AtomicIntegerArray(n);
  }

  public void lock(int id) {
    wants.set(id, 1);
    while (owner.get() != id) {
      owner.compareAndSet(FREE, id);
    }
  }

  public void unlock(int id) {
    wants.set(id, 0);
    owner.set(successorOf(id));
  }

  private int successorOf(int id) {
    for (int step = 1; step < wants.length(); step++) {
      int j = (id + step) % wants.length();
      if (wants.get(j) == 1) {
        return j;
      }
    }
    return FREE;
  }
}
