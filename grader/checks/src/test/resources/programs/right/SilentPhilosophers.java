public class SilentPhilosophers implements Runnable {
  private final Object first;
  private final Object second;
  private volatile boolean running = true;

  SilentPhilosophers(Object first, Object second) {
    this.first = first;
    this.second = second;
    new Thread(this).start();
  }

  @Override
  public void run() {
    while (running) {
      synchronized (first) {
        synchronized (second) {
          Thread.yield();
        }
      }
    }
  }

  public static void main(String[] args) throws Exception {
    Object[] forks = {new Object(), new Object(), new Object()};
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      new SilentPhilosophers(forks[Math.min(i, j)], forks[Math.max(i, j)]);
    }
  }
}
