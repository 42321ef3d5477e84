// finds: data-race
import java.util.concurrent.locks.*;

public class IgnoresValidation {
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
    lock.validate(stamp);
    return gap;
  }

  public static void main(String[] args) {
    IgnoresValidation point = new IgnoresValidation();
    new Thread(point::move).start();
    new Thread(point::move).start();
    System.out.println(point.gap());
  }
}
