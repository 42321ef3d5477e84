import org.syncgrade.api.ReadersWriters;

/** A writers-first monitor. */
public class ReaderStarvation implements ReadersWriters {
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
