import java.time.Duration;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.stream.IntStream;

public class Till {
  public static void main(String[] args) {
    AtomicInteger sales = new AtomicInteger();
    try (var executor = Executors.newVirtualThreadPerTaskExecutor()) {
      IntStream.range(0, 1_000).forEach(i -> executor.submit(() -> {
        Thread.sleep(Duration.ofSeconds(1));
        sales.set(sales.get() + 1); return i;
      }));
    }
    assert sales.get() == 1_000;
  }
}
