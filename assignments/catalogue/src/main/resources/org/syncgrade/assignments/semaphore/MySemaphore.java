import org.syncgrade.api.QueueSem;

public class MySemaphore implements QueueSem {
  public MySemaphore(int permits) {}

  @Override
  public void acquire() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void release() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public int value() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
