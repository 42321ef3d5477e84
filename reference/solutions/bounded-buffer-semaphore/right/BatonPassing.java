import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Buffer;

/** Andrews's baton passing: whoever leaves hands the one permit to a thread that can go on. */
public class BatonPassing<T> implements Buffer<T> {
  private final Semaphore entry = new Semaphore(1);
  private final Semaphore producers = new Semaphore(0);
  private final Semaphore consumers = new Semaphore(0);
  private final Queue<T> items = new ArrayDeque<>();
  private final int capacity;
  private int waitingProducers;
  private int waitingConsumers;

  public BatonPassing(int capacity) {
    this.capacity = capacity;
  }

  public void put(T item) throws InterruptedException {
    entry.acquire();
    if (items.size() == capacity) {
      waitingProducers++;
      entry.release();
      producers.acquire();
    }
    items.add(item);
    passBaton();
  }

  public T take() throws InterruptedException {
    entry.acquire();
    if (items.isEmpty()) {
      waitingConsumers++;
      entry.release();
      consumers.acquire();
    }
    T item = items.remove();
    passBaton();
    return item;
  }

  private void passBaton() {
    if (waitingProducers > 0 && items.size() < capacity) {
      waitingProducers--;
      producers.release();
    } else if (waitingConsumers > 0 && !items.isEmpty()) {
      waitingConsumers--;
      consumers.release();
    } else {
      entry.release();
    }
  }
}
