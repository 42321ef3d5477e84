public class JoinedCounter {
  static int count;

  static synchronized void add() {
    count++;
  }

  public static void main(String[] args) throws Exception {
    Runnable task =
        () -> {
          for (int i = 0; i < 2; i++) {
            add();
          }
        };
    Thread a = new Thread(task);
    Thread b = new Thread(task);
    a.start();
    b.start();
    a.join();
    b.join();
    assert count == 4;
  }
}
