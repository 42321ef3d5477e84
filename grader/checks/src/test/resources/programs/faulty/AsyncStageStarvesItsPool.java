// finds: deadlock
// The only thread of the pool waits for a stage that needs that thread.
import java.util.concurrent.*;

public class AsyncStageStarvesItsPool {
  public static void main(String[] args) {
    ExecutorService pool = Executors.newFixedThreadPool(1);
    CompletableFuture<Integer> one = CompletableFuture.completedFuture(1);
    one.thenApplyAsync(n -> one.handleAsync((m, e) -> m + n, pool).join(), pool).join();
    pool.shutdown();
  }
}
