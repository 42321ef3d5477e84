// loses: no-busy-wait
// Both threads spin on the slot.

import org.syncgrade.api.Buffer;

public class Spins<T> implements Buffer<T> {
  private volatile T slot;

  public void put(T item) {
    while (slot != null) {}
    slot = item;
  }

  public T take() {
    while (slot == null) {}
    T item = slot;
    slot = null;
    return item;
  }
}
