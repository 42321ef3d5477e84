public class TicksUntilInterrupted extends Thread {
  private volatile boolean running;

  @Override
  public void run() {
    running = true;
    while (running) {
      try {
        Thread.sleep(100);
        System.out.println("tick at " + System.currentTimeMillis());
      } catch (InterruptedException e) {
        running = false;
      }
    }
  }

  public static void main(String[] args) {
    new TicksUntilInterrupted().start();
  }
}
