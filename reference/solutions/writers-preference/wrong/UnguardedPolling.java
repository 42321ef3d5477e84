// loses: race-free, no-busy-wait
// A reader first watches the writers from outside the monitor, in a loop.

import org.syncgrade.api.ReadersWriters;

public class UnguardedPolling implements ReadersWriters {
  private int readers;
  private int waitingWriters;
  private boolean writing;

  public void startRead() throws InterruptedException {
    while (writing) {
      Thread.yield();
    }
    synchronized (this) {
      while (writing || waitingWriters > 0) {
        wait();
      }
      readers++;
    }
  }

  public synchronized void endRead() {
    readers--;
    notifyAll();
  }

  public synchronized void startWrite() throws InterruptedException {
    waitingWriters++;
    while (writing || readers > 0) {
      wait();
    }
    waitingWriters--;
    writing = true;
  }

  public synchronized void endWrite() {
    writing = false;
    notifyAll();
  }
}
