import java.util.*;
import java.util.concurrent.*;

/** Makes seeded calls. With no arguments it prints what they give; else it must give those. */
public class Builders {
  private static final InheritableThreadLocal<String> LOCAL = new InheritableThreadLocal<>();
  private final List<Object> log = new ArrayList<>();
  private final Random random;

  Builders(int seed) {
    random = new Random(seed * 7919L);
  }

  public static void main(String[] args) throws Exception {
    LOCAL.set("inherited");
    for (int seed = 0; seed < 24; seed++) {
      Builders calls = new Builders(seed);
      if (seed % 3 == 0) {
        calls.onFutures();
      } else {
        calls.onBuilder(seed % 3 == 1 ? Thread.ofVirtual() : Thread.ofPlatform());
      }
      String got = calls.log.toString();
      if (args.length == 0) {
        System.out.println(got);
      } else {
        assert got.equals(args[seed]) : "seed " + seed + ": " + got;
      }
    }
  }

  private void note(Callable<Object> call) {
    try {
      log.add(call.call());
    } catch (Exception e) {
      log.add(e.getClass().getSimpleName());
    }
  }

  private void onBuilder(Thread.Builder builder) throws InterruptedException {
    ThreadGroup group = new ThreadGroup("group");
    group.setMaxPriority(7);
    ThreadFactory factory = builder.factory();
    Runnable task =
        () -> log.add(LOCAL.get() + describe(Thread.currentThread()) + describe(new Thread("child")));
    for (int i = 0; i < 14; i++) {
      int number = random.nextInt(12) - 1;
      switch (random.nextInt(8)) {
        case 0 -> builder.name("name" + i);
        case 1 -> note(() -> builder.name("prefix", number) == builder);
        case 2 -> builder.inheritInheritableThreadLocals(random.nextBoolean());
        case 3 -> builder.uncaughtExceptionHandler((thread, thrown) -> {});
        case 4 -> factory = builder.factory();
        case 5 -> {
          if (builder instanceof Thread.Builder.OfPlatform platform) {
            note(() -> platform.priority(number).group(group).daemon(number > 5) == builder);
          }
        }
        case 6 -> log.add(describe(factory.newThread(task)));
        default -> {
          Thread thread = builder.unstarted(task);
          note(
              () -> {
                thread.setPriority(number);
                thread.setDaemon(number % 2 == 0);
                return describe(thread);
              });
        }
      }
    }
    builder.start(task).join();
  }

  private static String describe(Thread thread) {
    return List.of(
            // How many threads the launcher has named is not fixed.
            thread.getName().replaceAll("Thread-\\d+", "Thread-n"),
            thread.isVirtual(),
            thread.isDaemon(),
            thread.getPriority(),
            thread.getThreadGroup().getName(),
            thread.getUncaughtExceptionHandler() == thread.getThreadGroup())
        .toString();
  }

  private void onFutures() {
    for (int i = 0; i < 8; i++) {
      int ending = random.nextInt(4);
      Callable<String> work = () -> ending == 0 ? "value" : "".substring(1);
      FutureTask<String> task = new FutureTask<>(work);
      CompletableFuture<String> source = new CompletableFuture<>();
      Future<String> future = List.of(task, source, source.copy()).get(random.nextInt(3));
      if (ending == 2) {
        task.cancel(false);
        source.cancel(false);
      } else if (ending < 2) {
        task.run();
        log.add(task.state());
        log.add(ending == 0 ? source.complete("value") : source.completeExceptionally(new Exception()));
      }
      log.add(
          switch (future.state()) {
            case RUNNING, CANCELLED -> future.state().name();
            case SUCCESS, FAILED -> future.state().ordinal();
          });
      note(future::resultNow);
      note(() -> future.exceptionNow().getClass().getSimpleName());
    }
    ExecutorService executor = Executors.newThreadPerTaskExecutor(task -> null);
    for (int i = 0; i < 8; i++) {
      switch (random.nextInt(6)) {
        case 0 -> executor.close();
        case 1 -> log.add(executor.shutdownNow());
        case 2 -> note(() -> executor.submit(() -> 1));
        case 3 -> note(() -> executor.awaitTermination(0, TimeUnit.SECONDS));
        default -> log.add(executor.isShutdown() + " " + executor.isTerminated());
      }
    }
  }
}
