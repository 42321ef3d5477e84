import java.util.concurrent.locks.AbstractQueuedSynchronizer;
import org.syncgrade.api.Mutex;

public class TimedSynchronizer implements Mutex {
  private final AbstractQueuedSynchronizer sync = new AbstractQueuedSynchronizer() {
    @Override
    protected boolean tryAcquire(int unused) {
      return compareAndSetState(0, 1);
    }

    @Override
    protected boolean tryRelease(int unused) {
      setExclusiveOwnerThread(null);
      setState(0);
      return true;
    }
  };

  public void acquire() throws InterruptedException {
    if (!sync.tryAcquireNanos(1, 5_000_000_000L)) sync.acquire(1);
  }

  public void release() {
    sync.release(1);
  }
}
