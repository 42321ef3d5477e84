import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

public class CommonPoolOfAnySize {
  public static void main(String[] args) throws Exception {
    CountDownLatch gate = new CountDownLatch(1);
    for (int i = 0; i < 3; i++) {
      ForkJoinPool.commonPool()
          .submit(
              () -> {
                gate.await();
                return null;
              });
    }
    assert CompletableFuture.supplyAsync(ForkJoinTask::getPool).join() == ForkJoinPool.commonPool();
  }
}
