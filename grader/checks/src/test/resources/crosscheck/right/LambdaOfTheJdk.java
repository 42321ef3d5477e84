import java.util.Comparator;
import java.util.PriorityQueue;
import org.syncgrade.api.Mutex;

// A field leads to a lambda that the JDK made.
public class LambdaOfTheJdk implements Mutex {
  private final PriorityQueue<long[]> queue =
      new PriorityQueue<>(Comparator.<long[]>comparingLong(t -> t[0]).thenComparingLong(t -> t[1]));
  private long next;

  public synchronized void acquire() throws InterruptedException {
    long[] ticket = {0, next++};
    queue.add(ticket);
    while (queue.peek() != ticket) wait();
  }

  public synchronized void release() {
    queue.remove();
    notifyAll();
  }
}
