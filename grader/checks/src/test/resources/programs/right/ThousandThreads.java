import java.util.concurrent.CountDownLatch;

public class ThousandThreads {
  static int n;

  public static void main(String[] args) throws Exception {
    CountDownLatch done = new CountDownLatch(1000);
    Object m = new Object();
    for (int i = 0; i < 1000; i++)
      new Thread(
              () -> {
                synchronized (m) {
                  n++;
                }
                done.countDown();
              })
          .start();
    done.await();
    assert n == 1000;
  }
}
