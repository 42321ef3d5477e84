import java.util.concurrent.*;

public class Till {
  static int total;

  public static void main(String[] args) throws Exception {
    try (ForkJoinPool pool = new ForkJoinPool(2)) {
      pool.execute(() -> total++);
    }
    try (ExecutorService pool = ForkJoinPool.commonPool()) {
      Future<Integer> read = pool.submit(() -> total);
      assert read.get() == 1 && read.resultNow() == 1;
    }
  }
}
