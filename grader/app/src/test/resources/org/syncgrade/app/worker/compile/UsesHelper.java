import org.syncgrade.api.IdLock;

public class UsesHelper implements IdLock {
  public void lock(int id) {
    Helper.help();
  }

  public void unlock(int id) {}
}
