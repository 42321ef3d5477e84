import java.time.Duration;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.stream.IntStream;

public class Till {
  public static void main(String[] args) {
    AtomicInteger sales = new AtomicInteger();
    try (var executor = Executors.newVirtualThreadPerTaskExecutor()) {
      IntStream.range(0, 10_000).forEach(i -> executor.submit(() -> {
        Thread.sleep(Duration.ofSeconds(1));
        return sales.incrementAndGet();
      }));
    }
    assert sales.get() == 10_000;
  }
}
