import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

public class CallerRuns {
  public static void main(String[] args) throws Exception {
    AtomicInteger n = new AtomicInteger();
    ThreadPoolExecutor ex =
        new ThreadPoolExecutor(
            1,
            2,
            10,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(1),
            r -> new Thread(r, "w"),
            new ThreadPoolExecutor.CallerRunsPolicy()) {
          @Override
          protected void afterExecute(Runnable r, Throwable t) {
            super.afterExecute(r, t);
          }
        };
    for (int i = 0; i < 5; i++) ex.execute(n::incrementAndGet);
    ex.shutdown();
    ex.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
    assert n.get() == 5;
  }
}
