import org.syncgrade.api.IdLock;

public class MyTasLock implements IdLock {
  public MyTasLock() {}

  @Override
  public void lock(int id) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void unlock(int id) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
