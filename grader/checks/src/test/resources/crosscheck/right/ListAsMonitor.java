import java.util.ArrayList;
import java.util.List;
import org.syncgrade.api.Mutex;

// Waits and notifies through an interface type.
public class ListAsMonitor implements Mutex {
  private final List<Thread> holders = new ArrayList<>();

  public void acquire() throws InterruptedException {
    synchronized (holders) {
      while (!holders.isEmpty()) holders.wait();
      holders.add(Thread.currentThread());
    }
  }

  public void release() {
    synchronized (holders) {
      holders.clear();
      holders.notify();
    }
  }
}
