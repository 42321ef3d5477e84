// loses: race-free
// Only prints the queue's size outside the lock, but that is a race all the same.

import java.util.ArrayDeque;
import java.util.Queue;
import org.syncgrade.api.Buffer;

public class SizeOutsideTheLock<T> implements Buffer<T> {
  private final Queue<T> items = new ArrayDeque<>();
  private final int capacity;

  public SizeOutsideTheLock(int capacity) { this.capacity = capacity; }

  public void put(T item) throws InterruptedException {
    synchronized (this) {
      while (items.size() == capacity) wait();
      items.add(item);
      notifyAll();
    }
    System.out.println(items.size());
  }

  public synchronized T take() throws InterruptedException {
    while (items.isEmpty()) wait();
    notifyAll();
    return items.remove();
  }
}
