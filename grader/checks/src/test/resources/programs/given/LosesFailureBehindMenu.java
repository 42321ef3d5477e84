import java.util.Scanner;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class LosesFailureBehindMenu {
  public static void main(String[] args) {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    pool.submit(() -> Integer.parseInt("many"));
    new Scanner(System.in).nextLine();
    pool.shutdown();
  }
}
