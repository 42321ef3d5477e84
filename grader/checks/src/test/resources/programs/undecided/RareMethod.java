import java.util.concurrent.ForkJoinPool;

public class RareMethod {
  public static void main(String[] args) throws Exception {
    new ForkJoinPool(1).submit(() -> {}).getForkJoinTaskTag();
  }
}
