import java.util.concurrent.*;

public class Till {
  public static void main(String[] args) {
    try (ExecutorService pool = Executors.newSingleThreadExecutor()) {
      System.out.println(pool.submit(() -> 42).resultNow());
    }
  }
}
