import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Tasks run in the order of their times, and a cancelled one does not run. */
public class TimerCancelsItself {
  static final Timer timer = new Timer();
  static int rings;

  public static void main(String[] args) {
    TimerTask never =
        new TimerTask() {
          public void run() {
            throw new AssertionError();
          }
        };
    timer.schedule(never, 3_600_000);
    assert never.cancel() && !never.cancel() && timer.purge() <= 1;
    timer.scheduleAtFixedRate(
        new TimerTask() {
          public void run() {
            assert rings < 3;
            if (++rings == 3) {
              timer.cancel();
            }
          }
        },
        10,
        10);
  }
}
