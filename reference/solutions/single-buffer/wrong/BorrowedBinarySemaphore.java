// loses: allowed-api
// BinarySemaphore is supplied for another assignment.

import org.syncgrade.api.BinarySemaphore;
import org.syncgrade.api.Buffer;

public class BorrowedBinarySemaphore<T> implements Buffer<T> {
  private final BinarySemaphore empty = new BinarySemaphore(1);
  private final BinarySemaphore full = new BinarySemaphore(0);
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
