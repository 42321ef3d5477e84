// loses: safety
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.syncgrade.api.Buffer;

/** Compares boxed indices by identity, which works only up to 127. */
public class BoxedIndices<T> implements Buffer<T> {
  private final AtomicReferenceArray<T> slots;
  private volatile Integer in = 0;
  private volatile Integer out = 0;

  public BoxedIndices(int capacity) {
    slots = new AtomicReferenceArray<>(capacity);
  }

  public void put(T item) {
    while (in - out == slots.length()) {}
    slots.set(in % slots.length(), item);
    in++;
  }

  public T take() {
    while (in == out) {}
    T item = slots.get(out % slots.length());
    out++;
    return item;
  }
}
