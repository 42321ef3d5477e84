import java.util.concurrent.*;

public class Till {
  static int total;

  public static void main(String[] args) {
    try (var executor = Executors.newVirtualThreadPerTaskExecutor()) {
      executor.execute(() -> total++);
      executor.execute(() -> total++);
    }
  }
}
