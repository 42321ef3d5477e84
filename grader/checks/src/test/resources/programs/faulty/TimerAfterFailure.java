// finds: exception
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** The handler hears of the first task's failure, but the timer is dead and takes no more. */
public class TimerAfterFailure {
  public static void main(String[] args) throws Exception {
    CountDownLatch failed = new CountDownLatch(1);
    Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> failed.countDown());
    Timer timer = new Timer(true);
    timer.schedule(
        new TimerTask() {
          public void run() {
            Integer.parseInt("x");
          }
        },
        1);
    failed.await();
    try {
      timer.schedule(
          new TimerTask() {
            public void run() {}
          },
          1);
    } catch (IllegalStateException dead) {
      throw new AssertionError(dead);
    }
  }
}
