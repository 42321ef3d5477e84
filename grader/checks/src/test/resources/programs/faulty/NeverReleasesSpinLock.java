// finds: livelock

import java.util.concurrent.atomic.AtomicBoolean;

public class NeverReleasesSpinLock {
  public static void main(String[] args) throws Exception {
    AtomicBoolean b = new AtomicBoolean();
    for (int i = 0; i < 2; i++)
      new Thread(
              () -> {
                while (!b.compareAndSet(false, true)) {}
              })
          .start();
  }
}
