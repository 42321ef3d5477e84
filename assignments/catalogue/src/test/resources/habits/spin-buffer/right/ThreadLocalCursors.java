import java.util.concurrent.atomic.AtomicReferenceArray;
import org.syncgrade.api.Buffer;

/** Relies on the producer and the consumer being two threads, as the assignment says. */
public class ThreadLocalCursors<T> implements Buffer<T> {
  private final ThreadLocal<int[]> cursor = ThreadLocal.withInitial(() -> new int[1]);
  private final AtomicReferenceArray<T> slots;

  public ThreadLocalCursors(int capacity) {
    slots = new AtomicReferenceArray<>(capacity);
  }

  public void put(T item) {
    int slot = nextSlot();
    while (slots.get(slot) != null) {}
    slots.set(slot, item);
  }

  public T take() {
    int slot = nextSlot();
    while (slots.get(slot) == null) {}
    T item = slots.get(slot);
    slots.set(slot, null);
    return item;
  }

  private int nextSlot() {
    int[] own = cursor.get();
    int slot = own[0];
    own[0] = (slot + 1) % slots.length();
    return slot;
  }
}
