// finds: data-race
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** A pool orders a task after its submission, but not after another task. */
public class TasksShareAField {
  static int last;

  public static void main(String[] args) {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    for (int i = 0; i < 4; i++) {
      int id = i;
      pool.execute(
          () -> {
            if (id > 1) {
              last = id;
            }
          });
    }
    pool.shutdown();
  }
}
