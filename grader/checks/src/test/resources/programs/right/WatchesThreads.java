public class WatchesThreads {
  static int first;
  static int second;

  public static void main(String[] args) throws Exception {
    Object gate = new Object();
    Thread a =
        new Thread(
            () -> {
              synchronized (gate) {
                first = 1;
              }
            });
    synchronized (gate) {
      a.start();
      while (a.getState() != Thread.State.BLOCKED) {
        Thread.yield();
      }
    }
    while (a.isAlive()) {
      Thread.sleep(10);
    }
    assert first == 1;
    new Thread(() -> second = 2).start();
    while (Thread.activeCount() > 1) {
      Thread.yield();
    }
    assert second == 2;
    assert a.getName().equals("Thread-0") && Thread.currentThread().getName().equals("main");
  }
}
