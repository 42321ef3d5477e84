import org.syncgrade.api.ResourcePairs;

public class MyLockOrdering implements ResourcePairs {
  public MyLockOrdering(int n) {}

  @Override
  public void acquireBoth(int a, int b) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void releaseBoth(int a, int b) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
