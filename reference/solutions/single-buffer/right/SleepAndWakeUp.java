import java.util.concurrent.Semaphore;
import org.syncgrade.api.Buffer;

/** The slot shows its own state. Semaphores only put a thread to sleep, and remember a wake-up. */
public class SleepAndWakeUp<T> implements Buffer<T> {
  private final Semaphore producer = new Semaphore(0);
  private final Semaphore consumer = new Semaphore(0);
  private volatile T slot;

  public void put(T item) throws InterruptedException {
    while (slot != null) {
      producer.acquire();
    }
    slot = item;
    consumer.release();
  }

  public T take() throws InterruptedException {
    while (slot == null) {
      consumer.acquire();
    }
    T item = slot;
    slot = null;
    producer.release();
    return item;
  }
}
