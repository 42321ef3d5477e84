// finds: data-race, exception
import java.util.concurrent.locks.*;

public class ValidatesTooEarly {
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
    return lock.validate(stamp) ? x - y : 0;
  }

  public static void main(String[] args) {
    ValidatesTooEarly point = new ValidatesTooEarly();
    new Thread(point::move).start();
    new Thread(point::move).start();
    assert point.gap() == 0;
  }
}
