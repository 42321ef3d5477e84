// loses: bounded-waiting, starvation-free
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.IdLock;

/** Hands over to either neighbour, which is everybody as long as there are three threads. */
public class AsksOnlyNeighbours implements IdLock {
  private final int n;
  private final AtomicBoolean lock = new AtomicBoolean();
  private final AtomicIntegerArray waiting;

  public AsksOnlyNeighbours(int n) {
    this.n = n;
    waiting = new AtomicIntegerArray(n);
  }

  public void lock(int id) {
    waiting.set(id, 1);
    while (waiting.get(id) == 1 && lock.getAndSet(true)) {}
    waiting.set(id, 0);
  }

  public void unlock(int id) {
    int right = (id + 1) % n;
    int left = (id + n - 1) % n;
    if (waiting.get(right) == 1) waiting.set(right, 0);
    else if (waiting.get(left) == 1) waiting.set(left, 0);
    else lock.set(false);
  }
}
