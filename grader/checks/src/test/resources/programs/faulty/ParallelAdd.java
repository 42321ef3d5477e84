// finds: data-race
import java.util.ArrayList;
import java.util.List;

public class ParallelAdd {
  public static void main(String[] args) {
    List<Integer> squares = new ArrayList<>();
    List.of(1, 2, 3).parallelStream().map(n -> n * n).forEach(squares::add);
    System.out.println(squares);
  }
}
