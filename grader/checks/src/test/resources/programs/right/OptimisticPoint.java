import java.util.concurrent.locks.*;

public class OptimisticPoint {
  final StampedLock lock = new StampedLock();
  int x, y;

  void move() {
    long stamp = lock.writeLock();
    x++;
    y++;
    lock.unlockWrite(stamp);
  }

  int gap() {
    long stamp = lock.tryOptimisticRead();
    int gap = x - y;
    if (!lock.validate(stamp)) {
      stamp = lock.readLock();
      try {
        gap = x - y;
      } finally {
        lock.unlockRead(stamp);
      }
    }
    return gap;
  }

  public static void main(String[] args) {
    OptimisticPoint point = new OptimisticPoint();
    new Thread(point::move).start();
    new Thread(point::move).start();
    assert point.gap() == 0;
  }
}
