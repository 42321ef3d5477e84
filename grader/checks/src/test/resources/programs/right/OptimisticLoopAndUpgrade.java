import java.util.concurrent.locks.*;

public class OptimisticLoopAndUpgrade {
  final StampedLock lock = new StampedLock();
  int x, y;

  int difference() {
    return x - y;
  }

  void move() {
    long stamp = lock.tryOptimisticRead();
    int seen = x;
    stamp = lock.tryConvertToWriteLock(stamp);
    if (stamp == 0) {
      stamp = lock.writeLock();
      seen = x;
    }
    x = seen + 1;
    y++;
    lock.unlock(stamp);
  }

  int gap() {
    long stamp = lock.tryOptimisticRead();
    try {
      for (; ; stamp = lock.readLock()) {
        if (stamp == 0) continue;
        int gap = difference();
        if (lock.validate(stamp)) return gap;
      }
    } finally {
      if (StampedLock.isReadLockStamp(stamp)) lock.unlockRead(stamp);
    }
  }

  public static void main(String[] args) {
    OptimisticLoopAndUpgrade point = new OptimisticLoopAndUpgrade();
    new Thread(point::move).start();
    new Thread(point::move).start();
    assert point.gap() == 0;
  }
}
