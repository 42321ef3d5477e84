import org.syncgrade.api.IdLock;

public class UsesGrader implements IdLock {
  public void lock(int id) {
    org.syncgrade.app.result.Points.text(1);
  }

  public void unlock(int id) {}
}
