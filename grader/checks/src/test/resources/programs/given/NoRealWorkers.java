import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

// Each way of leaving the library with a parallel stream. A real worker would have no execution.
public class NoRealWorkers {
  public static void main(String[] args) {
    List<Supplier<Iterator<Integer>>> ways =
        List.of(
            () -> sorted().iterator(),
            () -> java.util.Spliterators.iterator(sorted().spliterator()),
            () -> Stream.concat(sorted(), sorted()).iterator(),
            () -> ((java.util.stream.BaseStream<Integer, ?>) sorted()).iterator(),
            () -> Stream.of(1).collect(Collectors.flatMapping(n -> sorted(), Collectors.toList())).iterator());
    for (Supplier<Iterator<Integer>> way : ways) {
      assert way.get().next() == 0;
    }
  }

  private static Stream<Integer> sorted() {
    return IntStream.range(0, 2_000).boxed().parallel().map(NoRealWorkers::checked).sorted();
  }

  private static int checked(int n) {
    String thread = Thread.currentThread().getClass().getName();
    assert !thread.startsWith("java.") : thread;
    return n;
  }
}
