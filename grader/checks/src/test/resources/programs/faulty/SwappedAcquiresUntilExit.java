// finds: deadlock

import java.util.concurrent.Semaphore;

public class SwappedAcquiresUntilExit {
  static Semaphore mutex = new Semaphore(1), empty = new Semaphore(3), full = new Semaphore(0);

  public static void main(String[] args) throws Exception {
    new Thread(
            () -> {
              while (true) {
                mutex.acquireUninterruptibly();
                empty.acquireUninterruptibly();
                mutex.release();
                full.release();
              }
            })
        .start();
    new Thread(
            () -> {
              while (true) {
                full.acquireUninterruptibly();
                mutex.acquireUninterruptibly();
                mutex.release();
                empty.release();
              }
            })
        .start();
    Thread.sleep(10000);
    System.exit(0);
  }
}
