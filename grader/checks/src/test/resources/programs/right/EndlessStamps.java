import java.util.concurrent.locks.*;

public class EndlessStamps {
  static final StampedLock lock = new StampedLock();
  static boolean left, right;

  public static void main(String[] args) {
    new Thread(() -> {
      while (true) {
        long stamp = lock.writeLock();
        left = !left;
        right = !right;
        lock.unlockWrite(stamp);
      }
    }).start();
    while (true) {
      long stamp = lock.tryOptimisticRead();
      boolean same = left == right;
      if (lock.validate(stamp)) {
        assert same;
      }
    }
  }
}
