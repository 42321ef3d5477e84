import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

// Correct: an interrupt happens-before its detection (JLS 17.4.4), also if shutdownNow sends it.
public class ShutdownNowEdge {
  static String reason = "";

  public static void main(String[] a) throws Exception {
    int n = 2;
    ExecutorService pool = Executors.newFixedThreadPool(n);
    AtomicInteger served = new AtomicInteger();
    for (int i = 0; i < n; i++) {
      pool.execute(
          () -> {
            try {
              while (true) {
                served.incrementAndGet();
                Thread.sleep(10);
              }
            } catch (InterruptedException e) {
              System.out.println("stopping: " + reason);
            }
          });
    }
    Thread.sleep(100);
    reason = "closing time";
    pool.shutdownNow();
    pool.awaitTermination(1, TimeUnit.MINUTES);
  }
}
