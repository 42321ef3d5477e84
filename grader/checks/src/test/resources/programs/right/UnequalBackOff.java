import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

public class UnequalBackOff {
  static void go(ReentrantLock a, ReentrantLock b, int ms) {
    try {
      while (true) {
        if (a.tryLock(50, TimeUnit.MILLISECONDS)) {
          try {
            if (b.tryLock(50, TimeUnit.MILLISECONDS)) {
              b.unlock();
              return;
            }
          } finally {
            a.unlock();
          }
        }
        Thread.sleep(ms);
      }
    } catch (InterruptedException e) {
    }
  }

  public static void main(String[] args) throws Exception {
    ReentrantLock a = new ReentrantLock(true), b = new ReentrantLock(true);
    new Thread(() -> go(a, b, 3)).start();
    new Thread(() -> go(b, a, 7)).start();
  }
}
