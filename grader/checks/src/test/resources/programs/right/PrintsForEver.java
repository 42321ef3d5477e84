import java.util.concurrent.Semaphore;

public class PrintsForEver {
  public static void main(String[] args) throws Exception {
    Semaphore a = new Semaphore(1), b = new Semaphore(1);
    Thread p =
        new Thread(
            () -> {
              while (true) {
                System.out.println("a");
              }
            });
    p.start();
    while (p.isAlive()) Thread.sleep(10);
  }
}
