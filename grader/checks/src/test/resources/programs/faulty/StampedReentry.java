// finds: deadlock
import java.util.concurrent.locks.*;

public class StampedReentry {
  final StampedLock lock = new StampedLock();
  int x, y;

  void move() {
    long stamp = lock.writeLock();
    x++;
    y++;
    lock.unlockWrite(stamp);
  }

  int gap() {
    lock.asReadLock().lock();
    move();
    lock.asReadLock().unlock();
    return 0;
  }

  public static void main(String[] args) {
    StampedReentry point = new StampedReentry();
    new Thread(point::move).start();
    new Thread(point::move).start();
    System.out.println(point.gap());
  }
}
