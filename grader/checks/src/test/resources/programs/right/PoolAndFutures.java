import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

public class PoolAndFutures {
  static class Square implements Callable<Integer> {
    int input;

    Square(int input) {
      this.input = input;
    }

    @Override
    public Integer call() {
      return input * input;
    }
  }

  public static void main(String[] args) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    int sum = 0;
    for (Future<Integer> future : pool.invokeAll(List.of(new Square(2), new Square(3)))) {
      sum += future.get();
    }
    assert sum == 13;
    Future<?> failing =
        pool.submit(
            () -> {
              throw new IllegalStateException("expected");
            });
    try {
      failing.get();
      assert false;
    } catch (ExecutionException e) {
      assert e.getCause() instanceof IllegalStateException;
    }
    Future<?> slow =
        pool.submit(
            () -> {
              new CountDownLatch(1).await();
              return null;
            });
    try {
      slow.get(2, TimeUnit.SECONDS);
      assert false;
    } catch (TimeoutException e) {
      assert slow.cancel(true);
    }
    pool.shutdown();
    while (!pool.isTerminated()) {}
    try {
      pool.execute(() -> {});
      assert false;
    } catch (RejectedExecutionException expected) {
    }
  }
}
