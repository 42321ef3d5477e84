import org.syncgrade.api.IdLock;

public class TooNew implements IdLock {
  public void lock(int id) {
    Thread.currentThread().threadId();
  }

  public void unlock(int id) {}
}
