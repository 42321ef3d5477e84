// loses: safety, race-free
// The consumer is let in before the item is in the slot.

import java.util.concurrent.Semaphore;
import org.syncgrade.api.Buffer;

public class SignalsBeforeStoring<T> implements Buffer<T> {
  private final Semaphore empty = new Semaphore(1);
  private final Semaphore full = new Semaphore(0);
  private T slot;

  public void put(T item) throws InterruptedException {
    empty.acquire();
    full.release();
    slot = item;
  }

  public T take() throws InterruptedException {
    full.acquire();
    T item = slot;
    empty.release();
    return item;
  }
}
