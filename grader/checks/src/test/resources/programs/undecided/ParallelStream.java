import java.util.List;

public class ParallelStream {
  public static void main(String[] args) throws Exception {
    System.out.println(List.of(1, 2).parallelStream().count());
  }
}
