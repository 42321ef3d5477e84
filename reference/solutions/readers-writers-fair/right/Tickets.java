import org.syncgrade.api.ReadersWriters;

/** Each thread waits until all conflicting threads that arrived before it have finished. */
public class Tickets implements ReadersWriters {
  private long readersArrived;
  private long writersArrived;
  private long readersDone;
  private long writersDone;

  public synchronized void startRead() throws InterruptedException {
    long writersAhead = writersArrived;
    readersArrived++;
    while (writersDone < writersAhead) {
      wait();
    }
  }

  public synchronized void endRead() {
    readersDone++;
    notifyAll();
  }

  public synchronized void startWrite() throws InterruptedException {
    long readersAhead = readersArrived;
    long writersAhead = writersArrived++;
    while (readersDone < readersAhead || writersDone < writersAhead) {
      wait();
    }
  }

  public synchronized void endWrite() {
    writersDone++;
    notifyAll();
  }
}
