// loses: progress
// The producer wakes only a consumer that is already asleep, and misses one that is about to be.

import java.util.concurrent.Semaphore;
import org.syncgrade.api.Buffer;

public class LostWakeUp<T> implements Buffer<T> {
  private final Semaphore producer = new Semaphore(0);
  private final Semaphore consumer = new Semaphore(0);
  private volatile T slot;
  private volatile boolean asleep;

  public void put(T item) throws InterruptedException {
    while (slot != null) {
      producer.acquire();
    }
    slot = item;
    if (asleep) {
      consumer.release();
    }
  }

  public T take() throws InterruptedException {
    while (slot == null) {
      asleep = true;
      consumer.acquire();
      asleep = false;
    }
    T item = slot;
    slot = null;
    producer.release();
    return item;
  }
}
