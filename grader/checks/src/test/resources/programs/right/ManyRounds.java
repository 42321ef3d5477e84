import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

public class ManyRounds {
  static final Object lock = new Object();
  static int count;

  public static void main(String[] args) throws Exception {
    Runnable task =
        () -> {
          for (int i = 0; i < 100_000; i++) {
            synchronized (lock) {
              count++;
            }
          }
        };
    ExecutorService pool = Executors.newFixedThreadPool(2);
    pool.execute(task);
    pool.execute(task);
    pool.shutdown();
    if (!pool.awaitTermination(1, TimeUnit.SECONDS)) {
      throw new IllegalStateException("too slow");
    }
    assert count == 200_000;
  }
}
