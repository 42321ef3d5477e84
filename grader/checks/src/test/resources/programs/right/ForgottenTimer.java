import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** The collector ends a timer that has no tasks and that nothing refers to. */
public class ForgottenTimer {
  public static void main(String[] args) {
    new Timer()
        .schedule(
            new TimerTask() {
              public void run() {
                System.out.println("ring");
              }
            },
            10);
  }
}
