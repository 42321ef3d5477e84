import java.util.concurrent.locks.StampedLock;
import java.util.function.Supplier;

public class OptimisticList {
  static class Node {
    int value;
    Node next;
  }

  record View(int size, int sum) {}

  final StampedLock lock = new StampedLock();
  Node head;
  int size;

  <T> T read(Supplier<T> reading) {
    long stamp = lock.tryOptimisticRead();
    T seen = reading.get();
    if (lock.validate(stamp)) return seen;
    lock.asReadLock().lock();
    try {
      return reading.get();
    } finally {
      lock.asReadLock().unlock();
    }
  }

  int sum() {
    int sum = 0;
    for (Node node = head; node != null; node = node.next) sum += node.value;
    return sum;
  }

  /** It writes a node without the lock, before linking it and after unlinking it. */
  void pushAndPop() {
    Node node = new Node();
    node.value = 7;
    long stamp = lock.writeLock();
    node.next = head;
    head = node;
    size++;
    lock.unlockWrite(stamp);
    stamp = lock.writeLock();
    head = node.next;
    size--;
    lock.unlockWrite(stamp);
    node.value = 0;
  }

  public static void main(String[] args) {
    OptimisticList list = new OptimisticList();
    new Thread(list::pushAndPop).start();
    View view = list.read(() -> new View(list.size, list.sum()));
    assert view.sum() == 7 * view.size();
  }
}
