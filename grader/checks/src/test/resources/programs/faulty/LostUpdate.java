// finds: data-race, exception

public class LostUpdate {
  static int count;

  public static void main(String[] args) throws Exception {
    Runnable task =
        () -> {
          for (int i = 0; i < 1000; i++) {
            count++;
          }
        };
    Thread a = new Thread(task);
    Thread b = new Thread(task);
    a.start();
    b.start();
    a.join();
    b.join();
    assert count == 2000 : "lost an update";
  }
}
