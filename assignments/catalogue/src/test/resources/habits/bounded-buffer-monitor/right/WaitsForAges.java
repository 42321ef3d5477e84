import java.util.ArrayDeque;
import java.util.Queue;
import org.syncgrade.api.Buffer;

/** A time-out that never comes is no polling. */
public class WaitsForAges<T> implements Buffer<T> {
  private final Queue<T> items = new ArrayDeque<>();
  private final int capacity;

  public WaitsForAges(int capacity) {
    this.capacity = capacity;
  }

  public synchronized void put(T item) throws InterruptedException {
    while (items.size() == capacity) {
      wait(Long.MAX_VALUE);
    }
    items.add(item);
    notifyAll();
  }

  public synchronized T take() throws InterruptedException {
    while (items.isEmpty()) {
      wait(Long.MAX_VALUE);
    }
    notifyAll();
    return items.remove();
  }
}
