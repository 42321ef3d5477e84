// loses: safety
import java.util.Arrays;
import java.util.Optional;
import org.syncgrade.api.Mailbox;

/** Doubles its ring as if the oldest message were always at index 0. */
public class GrowsWithoutUnwrapping<T> implements Mailbox<T> {
  private Object[] ring = new Object[8];
  private int head;
  private int size;

  public synchronized void send(T message) {
    if (size == ring.length) ring = Arrays.copyOf(ring, 2 * size);
    ring[(head + size++) % ring.length] = message;
    notify();
  }

  @SuppressWarnings("unchecked")
  public synchronized T receive() throws InterruptedException {
    while (size == 0) wait();
    T message = (T) ring[head];
    head = (head + 1) % ring.length;
    size--;
    return message;
  }

  public synchronized Optional<T> tryReceive() throws InterruptedException {
    return size == 0 ? Optional.empty() : Optional.of(receive());
  }
}
