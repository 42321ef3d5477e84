import org.syncgrade.api.IdLock;

public class MyBoundedCasLock implements IdLock {
  public MyBoundedCasLock(int n) {}

  @Override
  public void lock(int id) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void unlock(int id) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
