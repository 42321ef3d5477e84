import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

public class ParallelCollect {
  public static void main(String[] args) {
    List<String> words = new ArrayList<>(List.of("pear", "fig"));
    List<String> copy = words.parallelStream().collect(ArrayList::new, List::add, List::addAll);
    assert copy.equals(words);

    List<Integer> lengths = new ArrayList<>();
    words.parallelStream().map(String::length).forEachOrdered(lengths::add);
    assert lengths.equals(List.of(4, 3));

    int[] squares = new int[2];
    IntStream.range(0, 2).parallel().forEach(i -> squares[i] = i * i);
    assert squares[1] == 1;
  }
}
