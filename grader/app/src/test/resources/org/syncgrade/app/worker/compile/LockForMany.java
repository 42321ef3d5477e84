import org.syncgrade.api.IdLock;

public class LockForMany implements IdLock {
  LockForMany(int n) {}

  public void lock(int id) {}

  public void unlock(int id) {}
}
