// finds: data-race
import java.util.concurrent.locks.StampedLock;

public class KeepsValidationUnused {
  static int balance;

  public static void main(String[] args) {
    StampedLock lock = new StampedLock();
    long writing = lock.writeLock();
    new Thread(() -> {
      long stamp = lock.tryOptimisticRead();
      int seen = balance;
      boolean valid = lock.validate(stamp);
      System.out.println(seen);
    }).start();
    balance = 10;
    lock.unlockWrite(writing);
  }
}
