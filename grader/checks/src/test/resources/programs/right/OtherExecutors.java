import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionService;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

public class OtherExecutors {
  public static void main(String[] args) throws Exception {
    ExecutorService cached = Executors.newCachedThreadPool();
    CompletionService<Integer> service = new ExecutorCompletionService<>(cached);
    service.submit(() -> 1);
    service.submit(() -> 2);
    assert service.take().get() + service.take().get() == 3;
    int answer =
        CompletableFuture.supplyAsync(() -> 20)
            .thenApply(n -> n * 2)
            .thenCombine(CompletableFuture.supplyAsync(() -> 2, cached), Integer::sum)
            .thenCompose(n -> CompletableFuture.completedFuture(n))
            .join();
    assert answer == 42;
    assert CompletableFuture.<Integer>supplyAsync(
                () -> {
                  throw new IllegalStateException();
                })
            .exceptionally(e -> -1)
            .get()
        == -1;
    ScheduledExecutorService clock = Executors.newScheduledThreadPool(1);
    CountDownLatch ticks = new CountDownLatch(3);
    clock.scheduleAtFixedRate(ticks::countDown, 1, 1, TimeUnit.SECONDS);
    ticks.await();
    clock.shutdown();
    Timer timer = new Timer();
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            timer.cancel();
          }
        },
        100,
        100);
  }
}
