import java.util.concurrent.locks.StampedLock;
import org.syncgrade.api.Mutex;

public class StampedView implements Mutex {
  private final StampedLock lock = new StampedLock();

  public void acquire() {
    if (lock.tryConvertToWriteLock(lock.tryOptimisticRead()) == 0) lock.writeLock();
  }

  public void release() {
    lock.asWriteLock().unlock();
  }
}
