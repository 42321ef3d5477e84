import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

public class StopsItsPool {
  public static void main(String[] args) throws Exception {
    BlockingQueue<Integer> q = new LinkedBlockingQueue<>(2);
    ExecutorService ex = Executors.newFixedThreadPool(2);
    ex.submit(
        () -> {
          try {
            int i = 0;
            while (!Thread.currentThread().isInterrupted()) {
              q.put(i++);
              Thread.sleep(100);
            }
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        });
    ex.submit(
        () -> {
          try {
            while (true) System.out.println(q.take());
          } catch (InterruptedException e) {
            throw new RuntimeException(e);
          }
        });
    if (!ex.awaitTermination(2, TimeUnit.SECONDS)) ex.shutdownNow();
    assert ex.awaitTermination(5, TimeUnit.SECONDS);
  }
}
