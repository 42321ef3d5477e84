// finds: exception
import java.util.concurrent.ForkJoinPool;

public class UnaskedForkJoinTask {
  public static void main(String[] args) throws Exception {
    ForkJoinPool pool = new ForkJoinPool(2);
    pool.submit(() -> Integer.parseInt("seven")).quietlyJoin();
  }
}
