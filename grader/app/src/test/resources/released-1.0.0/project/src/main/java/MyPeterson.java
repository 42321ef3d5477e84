import org.syncgrade.api.IdLock;

public class MyPeterson implements IdLock {
  public MyPeterson() {}

  @Override
  public void lock(int id) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void unlock(int id) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
