import org.syncgrade.api.Mutex;

// The monitor is the class, which outlives a round.
public class ClassAsMonitor implements Mutex {
  static boolean held;

  public void acquire() throws InterruptedException {
    synchronized (ClassAsMonitor.class) {
      while (held) ClassAsMonitor.class.wait();
      held = true;
    }
  }

  public void release() throws InterruptedException {
    synchronized (ClassAsMonitor.class) {
      held = false;
      ClassAsMonitor.class.notifyAll();
    }
  }
}
