import org.syncgrade.api.IdLock;

public class Lock implements IdLock {
  public void lock(int id) {}

  public void unlock(int id) {}
}
