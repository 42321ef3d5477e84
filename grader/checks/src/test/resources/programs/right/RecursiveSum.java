import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveTask;

public class RecursiveSum extends RecursiveTask<Long> {
  private final int[] numbers;
  private final int from;
  private final int to;

  RecursiveSum(int[] numbers, int from, int to) {
    this.numbers = numbers;
    this.from = from;
    this.to = to;
  }

  @Override
  protected Long compute() {
    if (to - from == 1) {
      return (long) numbers[from];
    }
    RecursiveSum left = new RecursiveSum(numbers, from, (from + to) / 2);
    RecursiveSum right = new RecursiveSum(numbers, (from + to) / 2, to);
    left.fork();
    right.fork();
    return left.join() + right.join();
  }

  public static void main(String[] args) {
    int[] numbers = {1, 2, 3};
    assert new ForkJoinPool(1).invoke(new RecursiveSum(numbers, 0, 3)) == 6;
    assert new ForkJoinPool(2).invoke(new RecursiveSum(numbers, 0, 3)) == 6;
  }
}
