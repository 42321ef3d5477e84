import org.syncgrade.api.Buffer;

/** A ring in which only the producer writes {@code in}, and only the consumer {@code out}. */
public class Ring<T> implements Buffer<T> {
  private final Object[] slots;
  private volatile int in;
  private volatile int out;

  public Ring(int capacity) {
    slots = new Object[capacity + 1]; // One slot stays free, to tell full from empty.
  }

  public void put(T item) {
    int next = (in + 1) % slots.length;
    while (next == out) {
      Thread.onSpinWait();
    }
    slots[in] = item;
    in = next;
  }

  @SuppressWarnings("unchecked")
  public T take() {
    while (in == out) {
      Thread.onSpinWait();
    }
    T item = (T) slots[out];
    out = (out + 1) % slots.length;
    return item;
  }
}
