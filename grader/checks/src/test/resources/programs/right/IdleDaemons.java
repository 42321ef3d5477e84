import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

public class IdleDaemons {
  public static void main(String[] args) throws Exception {
    BlockingQueue<String> jobs = new LinkedBlockingQueue<>();
    CountDownLatch done = new CountDownLatch(1);
    Thread worker =
        new Thread(
            () -> {
              try {
                while (true) {
                  jobs.take();
                  done.countDown();
                }
              } catch (InterruptedException e) {
                return;
              }
            });
    Thread ticker =
        new Thread(
            () -> {
              while (true) {
                Thread.onSpinWait();
              }
            });
    worker.setDaemon(true);
    ticker.setDaemon(true);
    worker.start();
    ticker.start();
    jobs.put("job");
    assert done.await(5, TimeUnit.SECONDS);
  }
}
