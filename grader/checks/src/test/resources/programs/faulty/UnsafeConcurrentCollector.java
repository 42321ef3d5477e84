// finds: data-race
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collector;
import java.util.stream.StreamSupport;

public class UnsafeConcurrentCollector {
  public static void main(String[] args) {
    Collector<Integer, List<Integer>, List<Integer>> toList =
        Collector.of(
            ArrayList::new,
            List::add,
            (one, other) -> one,
            Collector.Characteristics.CONCURRENT,
            Collector.Characteristics.UNORDERED);
    System.out.println(StreamSupport.stream(List.of(1, 2).spliterator(), true).collect(toList));
  }
}
