import org.syncgrade.api.Barrier;

public class MyBarrier implements Barrier {
  public MyBarrier(int parties) {}

  @Override
  public void await() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
