import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.syncgrade.api.Buffer;
import org.syncgrade.api.Mailbox;

// Counts an item before it is stored.
public class PublishesEarly<T> implements Buffer<T>, Mailbox<T> {
  private final AtomicReferenceArray<T> items = new AtomicReferenceArray<>(100);
  private final AtomicInteger in = new AtomicInteger();
  private final AtomicInteger out = new AtomicInteger();
  private final int capacity;

  public PublishesEarly() { this(100); }

  public PublishesEarly(int capacity) { this.capacity = capacity; }

  public void put(T item) {
    while (in.get() - out.get() >= capacity) {}
    items.set(in.getAndIncrement(), item);
  }

  public T take() {
    while (out.get() >= in.get()) {}
    return items.get(out.getAndIncrement());
  }

  public void send(T message) { put(message); }

  public T receive() { return take(); }

  public Optional<T> tryReceive() {
    return out.get() >= in.get() ? Optional.empty() : Optional.ofNullable(take());
  }
}
