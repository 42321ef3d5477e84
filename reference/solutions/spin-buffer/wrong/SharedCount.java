// loses: safety, progress
// count++ and count-- can overlap, which leaves the count too high or too low.

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.syncgrade.api.Buffer;

public class SharedCount<T> implements Buffer<T> {
  private final AtomicReferenceArray<T> slots;
  private int in;
  private int out;
  private volatile int count;

  public SharedCount(int capacity) {
    slots = new AtomicReferenceArray<>(capacity);
  }

  public void put(T item) {
    while (count == slots.length()) {}
    slots.set(in, item);
    in = (in + 1) % slots.length();
    count++;
  }

  public T take() {
    while (count == 0) {}
    T item = slots.get(out);
    out = (out + 1) % slots.length();
    count--;
    return item;
  }
}
