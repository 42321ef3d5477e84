import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

public class LongStreams {
  static int plain;

  public static void main(String[] args) {
    List<Integer> all = IntStream.range(0, 100_000).parallel().boxed().collect(Collectors.toList());
    assert all.parallelStream().mapToLong(n -> n).sum() == 4_999_950_000L;
    assert Stream.iterate(1, n -> n + 1).parallel().anyMatch(n -> n == 1_000);

    AtomicInteger count = new AtomicInteger();
    all.parallelStream().forEach(n -> count.addAndGet(args.length == 0 ? 1 : ++plain));
    assert count.get() == 100_000;
  }
}
