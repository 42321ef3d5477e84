import java.util.concurrent.atomic.*;
import org.syncgrade.api.Mutex;

// A CLH lock: thread-locals, a lambda, and a nested class that it allocates.
public class QueueLock implements Mutex {
  private static final class Node { volatile boolean locked; }

  private static final ThreadLocal<Node> MINE = ThreadLocal.withInitial(Node::new);
  private final ThreadLocal<Node> before = new ThreadLocal<>();
  private final AtomicReference<Node> tail = new AtomicReference<>(new Node());

  public void acquire() {
    MINE.get().locked = true;
    before.set(tail.getAndSet(MINE.get()));
    Runnable spin = () -> { while (before.get().locked) Thread.onSpinWait(); };
    spin.run();
  }

  public void release() {
    MINE.get().locked = false;
    MINE.set(before.get());
  }
}
