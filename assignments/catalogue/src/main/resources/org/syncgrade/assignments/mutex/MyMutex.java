import org.syncgrade.api.Mutex;

public class MyMutex implements Mutex {
  public MyMutex() {}

  @Override
  public void acquire() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void release() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
