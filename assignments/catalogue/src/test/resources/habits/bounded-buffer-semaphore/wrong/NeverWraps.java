// loses: safety
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Buffer;

/** Counts the capacity correctly, but stores into an array that seemed large enough. */
public class NeverWraps<T> implements Buffer<T> {
  private final List<T> slots = new ArrayList<>(Collections.nCopies(100, null));
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore full = new Semaphore(0);
  private final Semaphore empty;
  private int in;
  private int out;

  public NeverWraps(int capacity) {
    empty = new Semaphore(capacity);
  }

  public void put(T item) throws InterruptedException {
    empty.acquire();
    mutex.acquire();
    slots.set(in++, item);
    mutex.release();
    full.release();
  }

  public T take() throws InterruptedException {
    full.acquire();
    mutex.acquire();
    T item = slots.get(out++);
    mutex.release();
    empty.release();
    return item;
  }
}
