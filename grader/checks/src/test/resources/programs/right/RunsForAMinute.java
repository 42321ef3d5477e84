import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

public class RunsForAMinute {
  static volatile boolean stop;
  static final AtomicLong meals = new AtomicLong();

  public static void main(String[] args) throws Exception {
    Thread[] threads = new Thread[2];
    for (int i = 0; i < 2; i++) {
      threads[i] =
          new Thread(
              () -> {
                while (!stop) {
                  meals.incrementAndGet();
                }
              });
      threads[i].start();
    }
    TimeUnit.MINUTES.sleep(1);
    threads[0].join(2000);
    stop = true;
    for (Thread thread : threads) {
      thread.join();
    }
  }
}
