import java.util.concurrent.atomic.AtomicReferenceArray;
import org.syncgrade.api.Buffer;

/** Each slot shows by itself whether it is full, so the two threads share no index. */
public class MarkedSlots<T> implements Buffer<T> {
  private final AtomicReferenceArray<T> slots;
  private int in;
  private int out;

  public MarkedSlots(int capacity) {
    slots = new AtomicReferenceArray<>(capacity);
  }

  public void put(T item) {
    while (slots.get(in) != null) {}
    slots.set(in, item);
    in = (in + 1) % slots.length();
  }

  public T take() {
    while (slots.get(out) == null) {}
    T item = slots.get(out);
    slots.set(out, null);
    out = (out + 1) % slots.length();
    return item;
  }
}
