import java.util.concurrent.*;

public class Till {
  public static void main(String[] args) {
    CountDownLatch everyone = new CountDownLatch(3);
    try (var executor = Executors.newVirtualThreadPerTaskExecutor()) {
      for (int i = 0; i < 2; i++) {
        executor.submit(
            () -> {
              everyone.countDown();
              everyone.await();
              return null;
            });
      }
    }
  }
}
