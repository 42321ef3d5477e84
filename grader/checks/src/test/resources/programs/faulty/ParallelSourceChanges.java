// finds: data-race
import java.util.ArrayList;
import java.util.List;

public class ParallelSourceChanges {
  public static void main(String[] args) throws Exception {
    List<Integer> numbers = new ArrayList<>(List.of(1, 2));
    Thread writer = new Thread(() -> numbers.set(0, 3));
    writer.start();
    System.out.println(numbers.parallelStream().mapToInt(n -> n).sum());
    writer.join();
  }
}
