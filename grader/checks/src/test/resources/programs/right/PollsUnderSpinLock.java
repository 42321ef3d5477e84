import java.util.concurrent.atomic.AtomicBoolean;

public class PollsUnderSpinLock {
  static final AtomicBoolean taken = new AtomicBoolean();
  static int items;

  static void lock() {
    while (taken.getAndSet(true)) {}
  }

  public static void main(String[] args) throws Exception {
    Runnable producer =
        () -> {
          lock();
          items++;
          taken.set(false);
        };
    new Thread(producer).start();
    new Thread(producer).start();
    boolean both = false;
    while (!both) {
      lock();
      both = items == 2;
      taken.set(false);
    }
  }
}
