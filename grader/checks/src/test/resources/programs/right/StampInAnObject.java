import java.util.concurrent.locks.*;

public class StampInAnObject {
  final StampedLock lock = new StampedLock();
  int x, y;

  record Reading(long stamp) {}

  void move() {
    long stamp = lock.writeLock();
    x++;
    y++;
    lock.unlockWrite(stamp);
  }

  int gap() {
    while (true) {
      Reading reading = new Reading(lock.tryOptimisticRead());
      int gap = x - y;
      if (lock.validate(reading.stamp())) return gap;
    }
  }

  public static void main(String[] args) {
    StampInAnObject point = new StampInAnObject();
    new Thread(point::move).start();
    new Thread(point::move).start();
    assert point.gap() == 0;
  }
}
