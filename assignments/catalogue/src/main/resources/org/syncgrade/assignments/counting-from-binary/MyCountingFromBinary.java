import org.syncgrade.api.Sem;

public class MyCountingFromBinary implements Sem {
  public MyCountingFromBinary(int permits) {}

  @Override
  public void acquire() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void release() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
