import org.syncgrade.api.IdLock;

public class MyBakery implements IdLock {
  public MyBakery(int n) {}

  @Override
  public void lock(int id) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void unlock(int id) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
