import org.syncgrade.api.ReadersWriters;

/** A monitor in which a reader waits only for a writer that is inside. */
public class ReadersMonitor implements ReadersWriters {
  private int readers;
  private boolean writing;

  public synchronized void startRead() throws InterruptedException {
    while (writing) {
      wait();
    }
    readers++;
  }

  public synchronized void endRead() {
    readers--;
    notifyAll();
  }

  public synchronized void startWrite() throws InterruptedException {
    while (writing || readers > 0) {
      wait();
    }
    writing = true;
  }

  public synchronized void endWrite() {
    writing = false;
    notifyAll();
  }
}
