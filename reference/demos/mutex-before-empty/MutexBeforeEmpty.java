import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Buffer;

/** The bounded buffer, with the producer's two waits swapped. */
public class MutexBeforeEmpty<T> implements Buffer<T> {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore empty;
  private final Semaphore full = new Semaphore(0);
  private final Queue<T> items = new ArrayDeque<>();

  public MutexBeforeEmpty(int capacity) {
    empty = new Semaphore(capacity);
  }

  public void put(T item) throws InterruptedException {
    mutex.acquire();
    empty.acquire();
    items.add(item);
    mutex.release();
    full.release();
  }

  public T take() throws InterruptedException {
    full.acquire();
    mutex.acquire();
    T item = items.remove();
    mutex.release();
    empty.release();
    return item;
  }
}
