// It is meant to run for ever.
public class Till {
  public static void main(String[] args) throws InterruptedException {
    Thread display =
        Thread.startVirtualThread(
            () -> {
              while (true) {
                System.out.println("open");
              }
            });
    while (display.isAlive()) {
      Thread.sleep(10);
    }
  }
}
