import java.util.ArrayDeque;
import java.util.Deque;
import org.syncgrade.api.IdLock;

/** A semaphore of one permit, used as a lock, that keeps its waiters on a stack. */
public class LifoStarvation implements IdLock {
  private final Deque<Integer> stack = new ArrayDeque<>();
  private int value = 1;

  public LifoStarvation(int n) {}

  public synchronized void lock(int id) throws InterruptedException {
    value--;
    if (value < 0) {
      stack.push(id);
      while (stack.contains(id)) {
        wait();
      }
    }
  }

  public synchronized void unlock(int id) {
    value++;
    if (value <= 0) {
      stack.pop();
      notifyAll();
    }
  }
}
