// finds: deadlock

import java.util.concurrent.Semaphore;

public class HundredPhilosophers {
  public static void main(String[] args) throws Exception {
    int n = 100;
    Semaphore[] f = new Semaphore[n];
    for (int i = 0; i < n; i++) f[i] = new Semaphore(1);
    for (int k = 0; k < n; k++) {
      int i = k;
      new Thread(
              () -> {
                f[i].acquireUninterruptibly();
                f[(i + 1) % n].acquireUninterruptibly();
                f[i].release();
                f[(i + 1) % n].release();
              })
          .start();
    }
  }
}
