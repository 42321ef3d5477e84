import java.util.concurrent.*;

public class Till {
  static int total;

  public static void main(String[] args) {
    try (var pool = Executors.newFixedThreadPool(1)) {
      pool.execute(() -> total++);
    }
    total++;
  }
}
