import org.syncgrade.api.IdLock;

public class FullWidth implements IdLock {
  public void lock(int id) {
    id = 0；
  }

  public void unlock(int id) {}
}
