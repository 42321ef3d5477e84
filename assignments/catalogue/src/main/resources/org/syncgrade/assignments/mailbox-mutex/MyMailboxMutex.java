import org.syncgrade.api.Mutex;

public class MyMailboxMutex implements Mutex {
  public MyMailboxMutex() {}

  @Override
  public void acquire() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void release() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
