import org.syncgrade.api.Buffer;

/** A buffer of one item, whose threads test their condition before they enter the monitor. */
public class LostSignal<T> implements Buffer<T> {
  private volatile T slot;

  public void put(T item) throws InterruptedException {
    while (slot != null) {
      sleep();
    }
    slot = item;
    wakeUp();
  }

  public T take() throws InterruptedException {
    while (slot == null) {
      sleep();
    }
    T item = slot;
    slot = null;
    wakeUp();
    return item;
  }

  private synchronized void sleep() throws InterruptedException {
    wait();
  }

  private synchronized void wakeUp() {
    notifyAll();
  }
}
