import org.syncgrade.api.Mutex;

// Numbers go through the real PrintStream, which has a lock and a buffer of its own.
public class PrintsNumbers implements Mutex {
  private boolean held;
  private int visits;

  public synchronized void acquire() throws InterruptedException {
    while (held) wait();
    held = true;
    System.out.println(++visits);
  }

  public void release() {
    System.out.print('-');
    System.out.println(0.5);
    System.out.println();
    synchronized (this) {
      held = false;
      notifyAll();
    }
  }
}
