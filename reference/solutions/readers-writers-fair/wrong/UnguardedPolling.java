// loses: race-free, no-busy-wait
// Waiters time out and look again, and a writer leaves without the monitor.

import java.util.ArrayDeque;
import java.util.Queue;
import org.syncgrade.api.ReadersWriters;

public class UnguardedPolling implements ReadersWriters {
  private final Queue<Thread> line = new ArrayDeque<>();
  private int readers;
  private boolean writing;

  public synchronized void startRead() throws InterruptedException {
    line.add(Thread.currentThread());
    while (line.peek() != Thread.currentThread() || writing) {
      wait(1);
    }
    line.remove();
    readers++;
  }

  public synchronized void endRead() {
    readers--;
  }

  public synchronized void startWrite() throws InterruptedException {
    line.add(Thread.currentThread());
    while (line.peek() != Thread.currentThread() || writing || readers > 0) {
      wait(1);
    }
    line.remove();
    writing = true;
  }

  public void endWrite() {
    writing = false;
  }
}
