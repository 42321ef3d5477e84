// loses: race-free
// The indices are not volatile.

import org.syncgrade.api.Buffer;

public class PlainIndices<T> implements Buffer<T> {
  private final Object[] slots;
  private int in;
  private int out;

  public PlainIndices(int capacity) {
    slots = new Object[capacity + 1];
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
