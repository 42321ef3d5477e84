import org.syncgrade.api.Sem;

public class MySpinSemaphore implements Sem {
  public MySpinSemaphore(int permits) {}

  @Override
  public void acquire() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void release() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
