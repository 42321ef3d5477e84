// finds: data-race
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveAction;

public class ForkedTotal extends RecursiveAction {
  static int total;
  final int size;

  ForkedTotal(int size) {
    this.size = size;
  }

  @Override
  protected void compute() {
    if (size == 1) {
      total++;
    } else {
      invokeAll(List.of(new ForkedTotal(size / 2), new ForkedTotal(size - size / 2)));
    }
  }

  public static void main(String[] args) {
    new ForkJoinPool(2).invoke(new ForkedTotal(3));
    System.out.println(total);
  }
}
