import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveAction;

public class ForkedMergeSort extends RecursiveAction {
  static int[] items = {4, 1, 3, 2};
  int from;
  int to;

  ForkedMergeSort(int from, int to) {
    this.from = from;
    this.to = to;
  }

  @Override
  protected void compute() {
    if (to - from > 2) {
      int middle = (from + to) / 2;
      invokeAll(new ForkedMergeSort(from, middle), new ForkedMergeSort(middle, to));
    }
    Arrays.sort(items, from, to);
  }

  public static void main(String[] args) {
    ForkJoinPool.commonPool().invoke(new ForkedMergeSort(0, items.length));
    assert Arrays.equals(items, new int[] {1, 2, 3, 4});
  }
}
