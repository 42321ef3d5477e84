import java.util.concurrent.Semaphore;

public class CustomersForEver {
  public static void main(String[] args) throws Exception {
    Semaphore chair = new Semaphore(1, true);
    for (int id = 0; ; id++) {
      new Thread(
              () -> {
                if (chair.tryAcquire()) {
                  System.out.println("haircut");
                  chair.release();
                }
              },
              "customer" + id)
          .start();
      Thread.sleep(500);
    }
  }
}
