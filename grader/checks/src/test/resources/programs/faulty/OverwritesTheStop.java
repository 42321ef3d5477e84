// finds: livelock
public class OverwritesTheStop {
  static volatile boolean running;

  public static void main(String[] args) throws InterruptedException {
    Thread worker = new Thread(() -> {
      running = true;
      while (running) System.out.println("working");
    });
    worker.start();
    running = false;
    worker.join();
  }
}
