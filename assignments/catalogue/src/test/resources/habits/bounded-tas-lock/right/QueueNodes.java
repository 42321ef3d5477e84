// The CLH queue lock, with a new node for each round, made by a constructor that swaps.

import java.util.concurrent.atomic.AtomicReference;
import org.syncgrade.api.IdLock;

public class QueueNodes implements IdLock {
  private final AtomicReference<Node> tail = new AtomicReference<>();
  private final ThreadLocal<Node> mine = new ThreadLocal<>();

  private class Node {
    volatile boolean locked = true;
    Node before = tail.getAndSet(this);
  }

  public QueueNodes(int n) { }

  public void lock(int id) {
    Node node = new Node();
    mine.set(node);
    while (node.before != null && node.before.locked) { }
    node.before = null;
  }

  public void unlock(int id) { mine.get().locked = false; }
}
