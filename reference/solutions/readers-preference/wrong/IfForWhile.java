// loses: safety, spurious-wakeups
// Every woken thread goes in without looking again.

import org.syncgrade.api.ReadersWriters;

public class IfForWhile implements ReadersWriters {
  private int readers;
  private boolean writing;

  public synchronized void startRead() throws InterruptedException {
    if (writing) {
      wait();
    }
    readers++;
  }

  public synchronized void endRead() {
    readers--;
    notifyAll();
  }

  public synchronized void startWrite() throws InterruptedException {
    if (writing || readers > 0) {
      wait();
    }
    writing = true;
  }

  public synchronized void endWrite() {
    writing = false;
    notifyAll();
  }
}
