import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.ReentrantLock;

public class RecoversByInterrupt {
  public static void main(String[] args) throws Exception {
    ReentrantLock a = new ReentrantLock(), b = new ReentrantLock();
    CountDownLatch both = new CountDownLatch(2);
    Thread[] t = new Thread[2];
    for (int i = 0; i < 2; i++) {
      ReentrantLock f = i == 0 ? a : b, s = i == 0 ? b : a;
      t[i] =
          new Thread(
              () -> {
                f.lock();
                try {
                  both.countDown();
                  both.await();
                  s.lockInterruptibly();
                  s.unlock();
                } catch (InterruptedException e) {
                } finally {
                  f.unlock();
                }
              });
      t[i].start();
    }
    Thread.sleep(500);
    t[0].interrupt();
  }
}
