// loses: race-free, no-busy-wait
// A thread watches the queue from outside the monitor, and never blocks.

import java.util.ArrayDeque;
import java.util.Queue;
import org.syncgrade.api.Buffer;

public class UnguardedPolling<T> implements Buffer<T> {
  private final Queue<T> items = new ArrayDeque<>();
  private final int capacity;

  public UnguardedPolling(int capacity) {
    this.capacity = capacity;
  }

  public void put(T item) {
    while (items.size() == capacity || !offer(item)) {
      Thread.yield();
    }
  }

  public T take() {
    while (true) {
      T item = items.isEmpty() ? null : poll();
      if (item != null) {
        return item;
      }
      Thread.yield();
    }
  }

  private synchronized boolean offer(T item) {
    return items.size() < capacity && items.add(item);
  }

  private synchronized T poll() {
    return items.poll();
  }
}
