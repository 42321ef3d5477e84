import java.util.Random;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class RandomBackOff {
  static void both(Lock first, Lock second) {
    Random random = new Random();
    while (true) {
      first.lock();
      try {
        if (second.tryLock()) {
          second.unlock();
          return;
        }
      } finally {
        first.unlock();
      }
      try {
        Thread.sleep(random.nextInt(10));
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  public static void main(String[] args) throws Exception {
    Lock a = new ReentrantLock();
    Lock b = new ReentrantLock();
    new Thread(() -> both(a, b)).start();
    new Thread(() -> both(b, a)).start();
  }
}
