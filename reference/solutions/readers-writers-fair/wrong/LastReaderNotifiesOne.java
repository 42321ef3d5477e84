// loses: progress
// The last reader's notify() may wake a thread that is not first in line.

import java.util.ArrayDeque;
import java.util.Queue;
import org.syncgrade.api.ReadersWriters;

public class LastReaderNotifiesOne implements ReadersWriters {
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
    notifyAll();
  }

  public synchronized void endRead() {
    readers--;
    if (readers == 0) {
      notify();
    }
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
