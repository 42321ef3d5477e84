// finds: livelock

import java.util.concurrent.Semaphore;

/** Giving back one's own permit is no progress, however many others have been taken. */
public class SpinsBesideManyPermits {
  static volatile boolean open;

  public static void main(String[] args) throws Exception {
    Semaphore seats = new Semaphore(9);
    for (int i = 0; i < 8; i++) {
      seats.acquire();
    }
    Thread guest =
        new Thread(
            () -> {
              while (!open) {
                seats.acquireUninterruptibly();
                seats.release();
              }
            });
    guest.start();
    guest.join();
    open = true;
  }
}
