import org.syncgrade.api.IdLock;

public class MyInterruptLock implements IdLock {
  public MyInterruptLock() {}

  @Override
  public void lock(int id) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void unlock(int id) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
