import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** What came before a cancellation or a shutdown is visible to whoever learns of it. */
public class StoppedTasksSeeWhy {
  static String reason = "";

  public static void main(String[] args) throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    CountDownLatch begun = new CountDownLatch(1), told = new CountDownLatch(1);
    Future<?> task =
        pool.submit(
            () -> {
              begun.countDown();
              try {
                new CountDownLatch(1).await();
              } catch (InterruptedException e) {
                reason += "!";
                told.countDown();
              }
            });
    begun.await();
    reason = "cancelled";
    task.cancel(true);
    told.await();
    new Thread(
            () -> {
              reason = "closed";
              pool.shutdown();
            })
        .start();
    try {
      pool.execute(() -> {});
    } catch (RejectedExecutionException e) {
      assert reason.equals("closed");
    }
  }
}
