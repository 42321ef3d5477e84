// finds: deadlock
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class LatchInSmallPool {
  public static void main(String[] args) throws Exception {
    ExecutorService pool = Executors.newWorkStealingPool(1);
    CountDownLatch ready = new CountDownLatch(1);
    Future<Boolean> waiter =
        pool.submit(
            () -> {
              ready.await();
              return true;
            });
    pool.execute(ready::countDown);
    waiter.get();
  }
}
