import org.syncgrade.api.Mutex;

public class InterruptsItsGroup implements Mutex {
  public void acquire() {
    Thread.currentThread().getThreadGroup().interrupt();
  }

  public void release() {}
}
