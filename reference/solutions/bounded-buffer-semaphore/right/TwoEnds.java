import java.util.concurrent.Semaphore;
import org.syncgrade.api.Buffer;

/** A linked queue with a lock at each end, so that a producer and a consumer work side by side. */
public class TwoEnds<T> implements Buffer<T> {
  private static final class Node<T> {
    T item;
    Node<T> next;
  }

  private final Semaphore headLock = new Semaphore(1);
  private final Semaphore tailLock = new Semaphore(1);
  private final Semaphore room;
  private final Semaphore items = new Semaphore(0);
  private Node<T> head = new Node<>();
  private Node<T> tail = head;

  public TwoEnds(int capacity) {
    room = new Semaphore(capacity);
  }

  public void put(T item) throws InterruptedException {
    tailLock.acquire();
    room.acquire();
    tail.item = item;
    tail.next = new Node<>();
    tail = tail.next;
    items.release();
    tailLock.release();
  }

  public T take() throws InterruptedException {
    headLock.acquire();
    items.acquire();
    T item = head.item;
    head = head.next;
    room.release();
    headLock.release();
    return item;
  }
}
