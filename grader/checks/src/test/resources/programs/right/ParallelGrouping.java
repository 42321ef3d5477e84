import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

public class ParallelGrouping {
  public static void main(String[] args) {
    Map<Integer, Long> counts =
        Stream.of("pear", "fig", "plum")
            .parallel()
            .collect(Collectors.groupingByConcurrent(String::length, Collectors.counting()));
    assert counts.get(4) == 2 && counts.get(3) == 1;

    AtomicInteger tickets = new AtomicInteger();
    assert IntStream.generate(tickets::incrementAndGet).parallel().limit(3).sum() == 6;
  }
}
