public class HandlesItsFailure {
  static volatile boolean handled;

  public static void main(String[] args) throws Exception {
    Thread thread =
        new Thread(
            () -> {
              throw new IllegalStateException("expected");
            });
    thread.setUncaughtExceptionHandler((t, e) -> handled = true);
    thread.start();
    thread.join();
    assert handled;
  }
}
