import java.util.concurrent.CountDownLatch;

public class WaitsForAKey {
  public static void main(String[] args) throws Exception {
    CountDownLatch quit = new CountDownLatch(1);
    new Thread(
            () -> {
              try {
                quit.await();
              } catch (InterruptedException e) {
                throw new IllegalStateException(e);
              }
            })
        .start();
    while (System.in.read() != 'q') {
      System.out.println("Press q to stop.");
    }
    quit.countDown();
  }
}
