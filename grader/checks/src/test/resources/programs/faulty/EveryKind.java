// finds: deadlock, livelock, exception, data-race

import java.util.concurrent.Semaphore;

public class EveryKind {
  static int racy;
  static volatile int last;

  public static void main(String[] args) throws Exception {
    Thread thread =
        new Thread(
            () -> {
              racy++;
              last = 1;
              throw new IllegalStateException("always");
            });
    thread.start();
    racy++;
    last = 2;
    thread.join();
    if (last == 1) {
      new Semaphore(0).acquire();
    }
    while (last == 2) {
      Thread.yield();
    }
  }
}
