// finds: data-race
// After the time-out the task runs on, while main reads its result.
import java.util.concurrent.*;

public class TimeoutDoesNotStopTheTask {
  static int price;

  public static void main(String[] args) {
    CompletableFuture.runAsync(() -> price = 5)
        .completeOnTimeout(null, 50, TimeUnit.MILLISECONDS)
        .join();
    System.out.println(price);
  }
}
