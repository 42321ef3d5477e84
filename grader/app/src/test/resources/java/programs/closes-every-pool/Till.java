import java.util.concurrent.*;

public class Till {
  static int total;

  public static void main(String[] args) throws Exception {
    try (ThreadPoolExecutor pool = (ThreadPoolExecutor) Executors.newCachedThreadPool()) {
      Future<Integer> sum = pool.submit(() -> ++total);
      while (sum.state() == Future.State.RUNNING) {
        Thread.onSpinWait();
      }
      assert sum.resultNow() == total;
    }
    ScheduledExecutorService timer = Executors.newScheduledThreadPool(1, Thread.ofVirtual().factory());
    try (AutoCloseable closing = timer) {
      timer.schedule(() -> total++, 5, TimeUnit.SECONDS);
      timer.scheduleAtFixedRate(() -> {}, 1, 1, TimeUnit.HOURS);
    }
    assert total == 2;
  }
}
