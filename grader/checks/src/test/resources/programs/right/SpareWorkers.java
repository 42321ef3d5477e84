import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;

public class SpareWorkers {
  public static void main(String[] args) throws Exception {
    ForkJoinPool pool = new ForkJoinPool(1);
    assert pool.submit(() -> CompletableFuture.supplyAsync(() -> 1, pool).join()).get() == 1;

    Semaphore permit = new Semaphore(0);
    ForkJoinPool.ManagedBlocker blocker =
        new ForkJoinPool.ManagedBlocker() {
          @Override
          public boolean block() throws InterruptedException {
            permit.acquire();
            return true;
          }

          @Override
          public boolean isReleasable() {
            return false;
          }
        };
    Future<Integer> waiter =
        pool.submit(
            () -> {
              ForkJoinPool.managedBlock(blocker);
              return 2;
            });
    pool.execute(permit::release);
    assert waiter.get() == 2;
  }
}
