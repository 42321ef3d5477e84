import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

/** Makes seeded calls. What they give must be the same with the JDK's own classes. */
public class StagesAndGroups {
  private final Random random;
  private final List<Object> log = new ArrayList<>();
  private final List<CompletableFuture<Object>> futures = new ArrayList<>();
  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private final Executor pool = tasks::add;

  StagesAndGroups(int seed) {
    random = new Random(seed * 7919L);
  }

  public static void main(String[] args) throws Exception {
    for (int seed = 0; seed < args.length; seed++) {
      String got = transcript(seed);
      assert got.equals(args[seed]) : "seed " + seed + ": " + got + " and not " + args[seed];
    }
  }

  public static String transcript(int seed) throws InterruptedException {
    StagesAndGroups calls = new StagesAndGroups(seed);
    if (seed % 8 == 0) {
      calls.onGroups();
    } else {
      calls.onStages();
    }
    return calls.log.toString();
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  @SuppressWarnings("unchecked")
  private void onStages() {
    List<CompletableFuture<Object>> roots = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      roots.add(new CompletableFuture<>());
    }
    futures.addAll(roots);
    for (int i = 0; i < 24; i++) {
      int call = random.nextInt(10);
      if (call == 0) {
        any(roots).complete(i);
      } else if (call == 1) {
        any(roots).completeExceptionally(new ArithmeticException());
      } else {
        // A stage may take either of two that end in one go, so these take independent ones.
        futures.add((CompletableFuture<Object>) stage(any(futures), any(roots), any(roots)));
      }
      while (!tasks.isEmpty()) {
        tasks.remove().run();
      }
      log.add(futures.stream().filter(Future::isDone).count());
    }
    for (CompletableFuture<Object> future : futures) {
      log.add(future.handle((value, e) -> e == null ? value : kind(e)).getNow("open"));
    }
  }

  private static String kind(Throwable thrown) {
    return thrown == null ? "" : thrown.getClass().getSimpleName() + "/" + kind(thrown.getCause());
  }

  private CompletableFuture<?> stage(
      CompletableFuture<Object> a, CompletableFuture<Object> b, CompletableFuture<Object> c) {
    boolean fails = random.nextInt(5) == 0;
    int[] calls = {0};
    log.add(
        new Object() {
          @Override
          public String toString() {
            return "called " + calls[0];
          }
        });
    Function<Object, Object> f =
        x -> {
          calls[0] += 1 + String.valueOf(x).length();
          if (fails) {
            throw new IllegalStateException();
          }
          return "f" + x;
        };
    BiFunction<Object, Object, Object> both = (x, y) -> f.apply(x + "+" + y);
    BiFunction<Object, Throwable, Object> handler = (x, e) -> f.apply(x + kind(e));
    Runnable run = () -> f.apply("");
    Function<Object, CompletableFuture<Object>> next = x -> f.apply(x) == null ? null : b;
    Function<Throwable, CompletableFuture<Object>> other = e -> next.apply(kind(e));
    Function<Throwable, Object> recover = e -> f.apply(kind(e));
    boolean async = random.nextBoolean();
    return switch (random.nextInt(16)) {
      case 0 -> async ? a.thenApplyAsync(f, pool) : a.thenApply(f);
      case 1 -> async ? a.thenAcceptAsync(f::apply, pool) : a.thenAccept(f::apply);
      case 2 -> async ? a.thenRunAsync(run, pool) : a.thenRun(run);
      case 3 -> async ? a.thenComposeAsync(next, pool) : a.thenCompose(next);
      case 4 -> async ? a.thenCombineAsync(b, both, pool) : a.thenCombine(b, both);
      case 5 ->
          async ? a.thenAcceptBothAsync(b, both::apply, pool) : a.thenAcceptBoth(b, both::apply);
      case 6 -> async ? a.runAfterBothAsync(b, run, pool) : a.runAfterBoth(b, run);
      case 7 -> async ? b.applyToEitherAsync(c, f, pool) : b.applyToEither(c, f);
      case 8 -> async ? b.acceptEitherAsync(c, f::apply, pool) : b.acceptEither(c, f::apply);
      case 9 -> async ? b.runAfterEitherAsync(c, run, pool) : b.runAfterEither(c, run);
      case 10 -> async ? a.exceptionallyAsync(recover, pool) : a.exceptionally(recover);
      case 11 -> async ? a.exceptionallyComposeAsync(other, pool) : a.exceptionallyCompose(other);
      case 12 -> async ? a.handleAsync(handler, pool) : a.handle(handler);
      case 13 -> async ? a.whenCompleteAsync(handler::apply, pool) : a.whenComplete(handler::apply);
      case 14 -> async ? CompletableFuture.anyOf(b, c) : a.copy().toCompletableFuture();
      default -> new CompletableFuture<>().completeAsync(() -> f.apply("supplied"), pool);
    };
  }

  private void onGroups() throws InterruptedException {
    List<ThreadGroup> groups = new ArrayList<>(List.of(new ThreadGroup("top")));
    InheritableThreadLocal<String> local =
        new InheritableThreadLocal<>() {
          @Override
          protected String childValue(String parents) {
            return parents + "'";
          }
        };
    Thread thread = null;
    for (int i = 0; i < 24; i++) {
      ThreadGroup group = any(groups);
      switch (random.nextInt(7)) {
        case 0 -> groups.add(new ThreadGroup(group, "group" + i));
        case 1 -> group.setMaxPriority(random.nextInt(12));
        case 2 -> log.add(group.parentOf(any(groups)) + " " + group.activeGroupCount());
        case 3 -> {
          ThreadGroup[] found = new ThreadGroup[random.nextInt(4)];
          log.add(group.enumerate(found, random.nextBoolean()));
        }
        case 4 -> local.set("value" + i);
        case 5 -> local.remove();
        default -> {
          thread = new Thread(group, "unstarted");
          log.add(thread.getPriority() + thread.getThreadGroup().getName());
          thread.setPriority(1 + random.nextInt(10));
          log.add(thread.getPriority() + " " + (thread.getUncaughtExceptionHandler() == group));
        }
      }
      log.add(group.toString());
    }
    ThreadGroup home = any(groups);
    Runnable report = () -> log.add(local.get() + Thread.activeCount() + home.activeCount());
    thread = new Thread(home, report, "reporter", 0, random.nextInt(4) > 0);
    local.set("too late");
    thread.start();
    thread.join();
    log.add(thread.getThreadGroup() + " " + groups.get(0).activeCount());
  }
}
