import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;

public class ParallelInPoolOfOne {
  static int total;

  public static void main(String[] args) throws Exception {
    new ForkJoinPool(1).submit(() -> IntStream.range(0, 5).parallel().forEach(n -> total += n)).get();
    assert total == 10;
    IntStream.range(0, 5).parallel().sequential().forEach(n -> total += n);
    assert total == 20;
  }
}
