// loses: safety, spurious-wakeups
// Every woken thread goes in without looking again, whether or not it is first in line.

import java.util.ArrayDeque;
import java.util.Queue;
import org.syncgrade.api.ReadersWriters;

public class IfForWhile implements ReadersWriters {
  private final Queue<Thread> line = new ArrayDeque<>();
  private int readers;
  private boolean writing;

  public synchronized void startRead() throws InterruptedException {
    line.add(Thread.currentThread());
    if (line.peek() != Thread.currentThread() || writing) {
      wait();
    }
    line.remove();
    readers++;
    notifyAll();
  }

  public synchronized void endRead() {
    readers--;
    notifyAll();
  }

  public synchronized void startWrite() throws InterruptedException {
    line.add(Thread.currentThread());
    if (line.peek() != Thread.currentThread() || writing || readers > 0) {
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
