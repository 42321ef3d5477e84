// loses: no-busy-wait
// Nobody notifies. Waiters time out and look again.

import org.syncgrade.api.ReadersWriters;

public class TimedWaits implements ReadersWriters {
  private int readers;
  private boolean writing;

  public synchronized void startRead() throws InterruptedException {
    while (writing) {
      wait(1);
    }
    readers++;
  }

  public synchronized void endRead() {
    readers--;
  }

  public synchronized void startWrite() throws InterruptedException {
    while (writing || readers > 0) {
      wait(1);
    }
    writing = true;
  }

  public synchronized void endWrite() {
    writing = false;
  }
}
