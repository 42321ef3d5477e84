// finds: exception
import java.util.stream.IntStream;

public class ParallelSeed {
  public static void main(String[] args) {
    assert IntStream.of(1, 2).parallel().reduce(10, Integer::sum) == 13;
  }
}
