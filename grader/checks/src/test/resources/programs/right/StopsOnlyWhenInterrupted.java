import java.util.concurrent.Semaphore;

public class StopsOnlyWhenInterrupted extends Thread {
  static Semaphore m = new Semaphore(1);
  volatile boolean running = true;

  void halt() {
    running = false;
  }

  public void run() {
    while (running) {
      try {
        m.acquire();
        System.out.println("cs");
        m.release();
      } catch (InterruptedException e) {
        halt();
      }
    }
  }

  public static void main(String[] args) throws Exception {
    new StopsOnlyWhenInterrupted().start();
    new StopsOnlyWhenInterrupted().start();
  }
}
