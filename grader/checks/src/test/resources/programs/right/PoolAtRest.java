import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;

public class PoolAtRest {
  static int left;
  static int right;

  public static void main(String[] args) throws Exception {
    ForkJoinPool pool = new ForkJoinPool(2);
    pool.execute(() -> left++);
    pool.execute(() -> right++);
    assert pool.awaitQuiescence(1, TimeUnit.DAYS) && left + right == 2;
    pool.execute(() -> left++);
    pool.shutdown();
    assert pool.awaitTermination(1, TimeUnit.DAYS) && left == 2;
  }
}
