import java.util.concurrent.Semaphore;

public class OpensTheGateAndExits {
  public static void main(String[] args) throws Exception {
    Object m = new Object();
    Semaphore go = new Semaphore(0);
    new Thread(
            () -> {
              synchronized (m) {
                go.acquireUninterruptibly();
              }
            })
        .start();
    new Thread(
            () -> {
              synchronized (m) {
                System.out.println();
              }
            })
        .start();
    Thread.sleep(100);
    go.release();
    System.exit(0);
  }
}
