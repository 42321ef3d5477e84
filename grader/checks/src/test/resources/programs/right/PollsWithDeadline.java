public class PollsWithDeadline {
  static volatile boolean ready;

  public static void main(String[] args) throws Exception {
    new Thread(
            () -> {
              try {
                Thread.sleep(200);
              } catch (InterruptedException e) {
              }
              ready = true;
            })
        .start();
    long end = System.currentTimeMillis() + 2000;
    while (!ready) {
      if (System.currentTimeMillis() > end) throw new IllegalStateException("timeout");
      Thread.sleep(10);
    }
    long t = System.nanoTime();
    while (System.nanoTime() - t < 1_000_000_000L) {}
  }
}
