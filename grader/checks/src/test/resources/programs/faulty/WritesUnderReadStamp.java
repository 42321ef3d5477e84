// finds: data-race
import java.util.concurrent.locks.*;

public class WritesUnderReadStamp {
  final StampedLock lock = new StampedLock();
  int x, y;

  void move() {
    long stamp = lock.readLock();
    x++;
    lock.unlockRead(stamp);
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
    WritesUnderReadStamp point = new WritesUnderReadStamp();
    new Thread(point::move).start();
    System.out.println(point.gap());
  }
}
