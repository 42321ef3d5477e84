import java.util.concurrent.*;

// Correct: the pool calls terminated() once it has shut down.
public class TerminatedHook {
  public static void main(String[] a) throws Exception {
    CountDownLatch over = new CountDownLatch(1);
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>()) {
          @Override
          protected void terminated() {
            over.countDown();
          }
        };
    pool.execute(() -> System.out.println("task"));
    pool.shutdown();
    over.await();
    System.out.println("done");
  }
}
