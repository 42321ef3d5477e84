import java.util.*;
import org.syncgrade.api.Buffer;

public class RingInAList<T> implements Buffer<T> {
  private final List<T> slots;
  private final int n;
  private volatile int head, tail;
  public RingInAList(int capacity) {
    n = capacity + 1;
    slots = new ArrayList<>(Collections.nCopies(n, null));
  }
  public void put(T item) {
    while ((tail + 1) % n == head) {}
    slots.set(tail, item);
    tail = (tail + 1) % n;
  }
  public T take() {
    while (tail == head) {}
    T item = slots.get(head);
    head = (head + 1) % n;
    return item;
  }
}
