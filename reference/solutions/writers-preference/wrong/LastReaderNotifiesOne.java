// loses: progress
// The last reader's notify() may wake a reader, and leave the writer asleep.

import org.syncgrade.api.ReadersWriters;

public class LastReaderNotifiesOne implements ReadersWriters {
  private int readers;
  private int waitingWriters;
  private boolean writing;

  public synchronized void startRead() throws InterruptedException {
    while (writing || waitingWriters > 0) {
      wait();
    }
    readers++;
  }

  public synchronized void endRead() {
    readers--;
    if (readers == 0) {
      notify();
    }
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
