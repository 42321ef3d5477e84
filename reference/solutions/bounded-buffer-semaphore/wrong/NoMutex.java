// loses: safety, race-free
// Two producers, or two consumers, can use the same slot.

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Buffer;

public class NoMutex<T> implements Buffer<T> {
  private final Semaphore empty;
  private final Semaphore full = new Semaphore(0);
  private final List<T> slots;
  private int in;
  private int out;

  public NoMutex(int capacity) {
    empty = new Semaphore(capacity);
    slots = new ArrayList<>(Collections.nCopies(capacity, null));
  }

  public void put(T item) throws InterruptedException {
    empty.acquire();
    slots.set(in, item);
    in = (in + 1) % slots.size();
    full.release();
  }

  public T take() throws InterruptedException {
    full.acquire();
    T item = slots.get(out);
    out = (out + 1) % slots.size();
    empty.release();
    return item;
  }
}
