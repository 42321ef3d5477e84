import java.util.ArrayDeque;
import java.util.Queue;
import org.syncgrade.api.ReadersWriters;

/** A monitor with an explicit line. Only the thread at its head may go in. */
public class OneLine implements ReadersWriters {
  private final Queue<Thread> line = new ArrayDeque<>();
  private int readers;
  private boolean writing;

  public synchronized void startRead() throws InterruptedException {
    line.add(Thread.currentThread());
    while (line.peek() != Thread.currentThread() || writing) {
      wait();
    }
    line.remove();
    readers++;
    notifyAll(); // The next in line may be a reader too.
  }

  public synchronized void endRead() {
    readers--;
    notifyAll();
  }

  public synchronized void startWrite() throws InterruptedException {
    line.add(Thread.currentThread());
    while (line.peek() != Thread.currentThread() || writing || readers > 0) {
      wait();
    }
    line.remove();
    writing = true;
  }

  public synchronized void endWrite() {
    writing = false;
    notifyAll();
  }
}
