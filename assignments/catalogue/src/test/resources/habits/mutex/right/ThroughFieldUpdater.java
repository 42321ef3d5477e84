import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import java.util.concurrent.locks.LockSupport;
import org.syncgrade.api.Mutex;

/** A queue lock whose tail is written through an updater, and read directly. */
public class ThroughFieldUpdater implements Mutex {
  private static final AtomicReferenceFieldUpdater<ThroughFieldUpdater, Node> TAIL =
      AtomicReferenceFieldUpdater.newUpdater(ThroughFieldUpdater.class, Node.class, "tail");

  private static class Node {
    volatile boolean done;
    volatile Thread successor;
  }

  private volatile Node tail;
  private Node held;

  public void acquire() {
    Node mine = new Node();
    Node before;
    do {
      before = tail;
    } while (!TAIL.compareAndSet(this, before, mine));
    if (before != null) {
      before.successor = Thread.currentThread();
      while (!before.done) {
        LockSupport.park();
      }
    }
    held = mine;
  }

  public void release() {
    Node mine = held;
    mine.done = true;
    LockSupport.unpark(mine.successor);
  }
}
