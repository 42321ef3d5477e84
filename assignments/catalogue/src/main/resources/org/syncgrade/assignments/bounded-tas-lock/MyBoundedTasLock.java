import org.syncgrade.api.IdLock;

public class MyBoundedTasLock implements IdLock {
  public MyBoundedTasLock(int n) {}

  @Override
  public void lock(int id) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void unlock(int id) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
