// finds: deadlock
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** The task is cancelled, but the timer, which a static field leads to, keeps its thread. */
public class CancelsOnlyTheTask {
  static final List<Timer> timers = new ArrayList<>();

  public static void main(String[] args) {
    timers.add(new Timer());
    timers
        .get(0)
        .schedule(
            new TimerTask() {
              public void run() {
                cancel();
              }
            },
            10,
            10);
  }
}
