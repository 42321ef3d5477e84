import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class MenuKeepsItsWorkers {
  static volatile boolean open = true;

  static String ask(BufferedReader keys) throws Exception {
    System.out.print("> ");
    return keys.readLine();
  }

  public static void main(String[] args) throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    pool.execute(() -> System.out.println("welcome"));
    new Thread(
            () -> {
              while (open) {
                Thread.onSpinWait();
              }
            })
        .start();
    BufferedReader keys = new BufferedReader(new InputStreamReader(System.in));
    while (!ask(keys).trim().equals("quit")) {
      pool.execute(() -> System.out.println("served"));
    }
    open = false;
    pool.shutdown();
  }
}
