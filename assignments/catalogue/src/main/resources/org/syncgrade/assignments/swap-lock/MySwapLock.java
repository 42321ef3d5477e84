import org.syncgrade.api.IdLock;

public class MySwapLock implements IdLock {
  public MySwapLock() {}

  @Override
  public void lock(int id) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void unlock(int id) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
