import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** A pool asks its queue's offer and its own newTaskFor, as these two well-known recipes need. */
public class OverridesThePool {
  static class Ranked<T> extends FutureTask<T> implements Comparable<Ranked<?>> {
    Ranked(Callable<T> task) {
      super(task);
    }

    public int compareTo(Ranked<?> other) {
      return 0;
    }
  }

  public static void main(String[] args) throws Exception {
    ExecutorService ranked =
        new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new PriorityBlockingQueue<>()) {
          @Override
          protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) {
            return new Ranked<>(task);
          }
        };
    assert ranked.invokeAll(List.<Callable<Integer>>of(() -> 1, () -> 2)).get(1).get() == 2;
    ranked.shutdown();
    ranked.awaitTermination(1, TimeUnit.MINUTES);
    BlockingQueue<Runnable> blocking =
        new ArrayBlockingQueue<>(1) {
          @Override
          public boolean offer(Runnable task) {
            try {
              put(task);
              return true;
            } catch (InterruptedException e) {
              return false;
            }
          }
        };
    ExecutorService patient = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, blocking);
    for (int i = 0; i < 3; i++) {
      patient.execute(() -> {});
    }
    patient.shutdown();
  }
}
