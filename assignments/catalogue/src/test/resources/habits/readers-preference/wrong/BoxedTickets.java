// loses: progress
import java.util.LinkedList;
import java.util.Queue;
import org.syncgrade.api.ReadersWriters;

/** Finds its place in line by the identity of a boxed ticket, which works only up to 127. */
public class BoxedTickets implements ReadersWriters {
  private final Queue<Integer> writers = new LinkedList<>();
  private int tickets;
  private int readers;
  private boolean writing;

  public synchronized void startRead() throws InterruptedException {
    while (writing) wait();
    readers++;
  }

  public synchronized void endRead() {
    readers--;
    notifyAll();
  }

  public synchronized void startWrite() throws InterruptedException {
    int ticket = tickets++;
    writers.add(ticket);
    Integer mine = ticket;
    while (writers.peek() != mine || writing || readers > 0) wait();
    writers.poll();
    writing = true;
  }

  public synchronized void endWrite() {
    writing = false;
    notifyAll();
  }
}
