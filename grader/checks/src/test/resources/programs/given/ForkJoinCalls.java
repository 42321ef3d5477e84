import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RecursiveTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

// Makes seeded calls. Each argument is what the real JDK gave for the seed of its position.
public class ForkJoinCalls {
  static class Tree extends RecursiveTask<Integer> {
    final int seed;
    final int depth;

    Tree(int seed, int depth) {
      this.seed = seed;
      this.depth = depth;
    }

    @Override
    protected Integer compute() {
      if (depth == 0 && seed % 23 == 0) {
        throw new IllegalStateException("leaf");
      } else if (depth == 0) {
        return seed % 10;
      }
      Tree left = new Tree(seed * 3 + 1, depth - 1);
      Tree right = new Tree(seed * 5 + 2, depth - 1);
      switch (seed % 5) {
        case 0 -> invokeAll(left, right);
        case 1 -> invokeAll(new Tree[] {left, right});
        case 2 -> invokeAll(List.of(left, right));
        case 3 -> {
          left.fork();
          right.quietlyInvoke();
        }
        default -> {
          left.fork();
          right.fork();
          if (right.tryUnfork()) {
            right.invoke();
          }
        }
      }
      return left.join() - 2 * right.join();
    }
  }

  public static void main(String[] args) {
    for (int seed = 0; seed < args.length; seed++) {
      String got = transcript(seed);
      assert got.equals(args[seed]) : seed + ": " + got + " is not " + args[seed];
    }
  }

  public static String transcript(int seed) {
    Random random = new Random(seed * 7919L);
    ForkJoinPool pool = seed % 4 == 0 ? ForkJoinPool.commonPool() : new ForkJoinPool(seed % 4);
    List<Object> answers = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      try {
        answers.add(call(pool, random.nextInt(16), new Tree(random.nextInt(100), random.nextInt(4))));
      } catch (Exception e) {
        answers.add(e.getClass().getSimpleName());
      }
    }
    pool.shutdown();
    return answers.toString();
  }

  private static Object call(ForkJoinPool pool, int which, Tree tree) throws Exception {
    Callable<Integer> fails =
        () -> {
          throw new TimeoutException();
        };
    switch (which) {
      case 0:
        return pool.invoke(tree);
      case 1:
        return pool.submit(tree).get();
      case 2:
        return tree.fork().join();
      case 3:
        pool.execute(tree);
        tree.quietlyJoin();
        return status(tree);
      case 4:
        return tree.cancel(true) + status(tree);
      case 5:
        tree.cancel(false);
        return tree.join();
      case 6:
        tree.complete(5);
        return tree.invoke() + status(tree) + tree.cancel(true);
      case 7:
        tree.completeExceptionally(new TimeoutException());
        return status(tree);
      case 8:
        tree.quietlyInvoke();
        tree.reinitialize();
        return status(tree) + tree.invoke();
      case 9:
        return ForkJoinTask.adapt(fails).invoke();
      case 10:
        return pool.invokeAll(List.<Callable<Integer>>of(() -> 1, () -> 2)).get(1).get();
      case 11:
        return pool.invokeAny(List.of(fails, () -> 3));
      case 12:
        return pool.submit(() -> {}, "given").get(1, TimeUnit.MINUTES);
      case 13:
        Thread worker = pool.submit(Thread::currentThread).get(1, TimeUnit.MINUTES);
        return worker == Thread.currentThread() || worker.isDaemon();
      case 14:
        pool.shutdown();
        return pool.isShutdown() && pool.awaitTermination(1, TimeUnit.MINUTES);
      default:
        return ForkJoinTask.inForkJoinPool() + " " + pool.getAsyncMode() + tree.getRawResult();
    }
  }

  private static String status(ForkJoinTask<?> task) {
    Throwable thrown = task.getException();
    return List.of(task.isDone(), task.isCancelled(), task.isCompletedNormally())
        + " "
        + task.isCompletedAbnormally()
        + (thrown == null ? "" : thrown.getClass().getSimpleName());
  }
}
