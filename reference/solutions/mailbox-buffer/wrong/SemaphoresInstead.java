// loses: allowed-api
// It answers the semaphore assignment.

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Buffer;

public class SemaphoresInstead<T> implements Buffer<T> {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore empty;
  private final Semaphore full = new Semaphore(0);
  private final List<T> slots;
  private int in;
  private int out;

  public SemaphoresInstead(int capacity) {
    empty = new Semaphore(capacity);
    slots = new ArrayList<>(Collections.nCopies(capacity, null));
  }

  public void put(T item) throws InterruptedException {
    empty.acquire();
    mutex.acquire();
    slots.set(in, item);
    in = (in + 1) % slots.size();
    mutex.release();
    full.release();
  }

  public T take() throws InterruptedException {
    full.acquire();
    mutex.acquire();
    T item = slots.get(out);
    out = (out + 1) % slots.size();
    mutex.release();
    empty.release();
    return item;
  }
}
