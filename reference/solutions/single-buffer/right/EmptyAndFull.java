import java.util.concurrent.Semaphore;
import org.syncgrade.api.Buffer;

/** Two semaphores pass the slot back and forth. */
public class EmptyAndFull<T> implements Buffer<T> {
  private final Semaphore empty = new Semaphore(1);
  private final Semaphore full = new Semaphore(0);
  private T slot;

  public void put(T item) throws InterruptedException {
    empty.acquire();
    slot = item;
    full.release();
  }

  public T take() throws InterruptedException {
    full.acquire();
    T item = slot;
    empty.release();
    return item;
  }
}
