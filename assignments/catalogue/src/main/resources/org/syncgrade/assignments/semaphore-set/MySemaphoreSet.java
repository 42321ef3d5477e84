import org.syncgrade.api.Demand;
import org.syncgrade.api.SemaphoreSet;

public class MySemaphoreSet implements SemaphoreSet {
  public MySemaphoreSet(int[] initial) {}

  @Override
  public void acquire(Demand... demands) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public void release(Demand... demands) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
