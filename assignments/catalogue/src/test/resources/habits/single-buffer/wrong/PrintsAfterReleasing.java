// loses: race-free
import java.util.LinkedList;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Buffer;

/** Prints the queue when the consumer may already be changing it. */
public class PrintsAfterReleasing<T> implements Buffer<T> {
  private final Queue<T> items = new LinkedList<>();
  private final Semaphore empty = new Semaphore(1);
  private final Semaphore full = new Semaphore(0);

  public void put(T item) throws InterruptedException {
    empty.acquire();
    items.add(item);
    full.release();
    System.out.println("buffer: " + items);
  }

  public T take() throws InterruptedException {
    full.acquire();
    T item = items.remove();
    empty.release();
    return item;
  }
}
