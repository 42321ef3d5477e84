import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;
import java.util.function.*;

/** Makes seeded calls on one thread. What they give must be the same with the JDK's own classes. */
public class LibraryCalls {
  interface Call {
    Object make() throws Exception;
  }

  private static final TimeUnit NANOS = TimeUnit.NANOSECONDS;

  private static final List<CompletableFuture<?>> stages = new ArrayList<>();

  public static void main(String[] args) throws Exception {
    for (int seed = 0; seed < args.length; seed++) {
      String got = transcript(seed);
      assert got.equals(args[seed]) : "seed " + seed + ": " + got;
    }
  }

  public static String transcript(int seed) {
    Random random = new Random(seed);
    List<Call> calls =
        switch (seed % 15) {
          case 0 -> on(new ArrayBlockingQueue<>(2), random);
          case 1 -> on(new LinkedBlockingQueue<>(3), random);
          case 2 -> on(new PriorityBlockingQueue<>(), random);
          case 3 -> on(new SynchronousQueue<>(), random);
          case 4 -> onDeque(random);
          case 5 -> onLock();
          case 6 -> onFutures();
          case 7 -> onTransfers(random);
          case 8 -> onTwins(new LinkedBlockingDeque<>(), random);
          case 9 ->
              onTwins(
                  seed % 2 == 0 ? new LinkedTransferQueue<>() : new ArrayBlockingQueue<>(4),
                  random);
          case 10 -> onDelays(random);
          case 11 -> onStages(random);
          case 12 -> onPool(random);
          case 13 -> onScheduledPool(random);
          default -> onBarrierAndLatch();
        };
    List<String> results = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      try {
        results.add(String.valueOf(calls.get(random.nextInt(calls.size())).make()));
      } catch (Exception e) {
        results.add(
            e.getClass().getSimpleName()
                + "/"
                + (e instanceof ExecutionException || e instanceof CompletionException
                    ? e.getCause().getClass().getSimpleName()
                    : ""));
      }
    }
    // This asks every stage, as a failure that nobody asks about is a finding.
    stages.removeIf(stage -> results.add("" + stage.isCompletedExceptionally()));
    return String.join(" ", results) + Thread.interrupted();
  }

  private static Call doing(Runnable action) {
    return () -> {
      action.run();
      return "done";
    };
  }

  private static List<Call> on(BlockingQueue<Integer> queue, Random random) {
    return List.of(
        () -> queue.offer(random.nextInt(4)),
        () -> queue.add(random.nextInt(4)),
        () -> queue.offer(random.nextInt(4), 1, NANOS),
        () -> queue.offer(null),
        queue::poll,
        () -> queue.poll(1, NANOS),
        queue::remove,
        queue::peek,
        queue::element,
        queue::size,
        queue::isEmpty,
        queue::remainingCapacity,
        () -> queue.contains(1),
        () -> queue.remove(2),
        () -> queue.drainTo(new ArrayList<>(), 1),
        () -> queue.drainTo(queue),
        () -> queue.addAll(queue),
        () -> queue.removeIf(item -> item == 3),
        doing(queue::clear),
        () -> queue.stream().sorted().toList());
  }

  private static List<Call> onDeque(Random random) {
    BlockingDeque<Integer> deque = new LinkedBlockingDeque<>(3);
    List<Call> calls = new ArrayList<>(on(deque, random));
    calls.addAll(
        List.of(
            () -> deque.offerFirst(5),
            () -> deque.offerFirst(6, 1, NANOS),
            doing(() -> deque.push(7)),
            deque::pollLast,
            deque::removeLast,
            deque::getLast,
            deque::toString));
    return calls;
  }

  private static List<Call> onTransfers(Random random) {
    TransferQueue<Integer> queue = new LinkedTransferQueue<>(List.of(1));
    List<Call> calls = new ArrayList<>(on(queue, random));
    calls.addAll(
        List.of(
            () -> queue.tryTransfer(1),
            () -> queue.tryTransfer(1, 1, NANOS),
            () -> queue.tryTransfer(2, 0, NANOS),
            queue::hasWaitingConsumer,
            queue::toString));
    return calls;
  }

  /** Equal to every other, and yet told apart by its number. */
  private record Twin(int number) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Twin;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  private static List<Call> onTwins(BlockingQueue<Twin> queue, Random random) {
    List<Twin> twins = List.of(new Twin(0), new Twin(1), new Twin(2));
    Call offer = () -> queue.offer(twins.get(random.nextInt(3)));
    return List.of(
        offer,
        offer,
        offer,
        queue::toString,
        () -> queue.remove(new Twin(9)),
        () -> {
          Iterator<Twin> cursor =
              queue instanceof Deque<?>
                  ? ((BlockingDeque<Twin>) queue).descendingIterator()
                  : queue.iterator();
          for (int i = random.nextInt(4); i > 0; i--) {
            cursor.next();
          }
          cursor.remove();
          return queue;
        });
  }

  private record Due(long hours) implements Delayed {
    @Override
    public long getDelay(TimeUnit unit) {
      return unit.convert(hours, TimeUnit.HOURS);
    }

    @Override
    public int compareTo(Delayed other) {
      return Long.compare(hours, ((Due) other).hours);
    }
  }

  private static List<Call> onDelays(Random random) {
    DelayQueue<Due> queue = new DelayQueue<>();
    Call add = () -> queue.add(new Due(random.nextInt(5) - 2));
    return List.of(
        add,
        add,
        queue::poll,
        () -> queue.poll(1, NANOS),
        queue::peek,
        queue::size,
        () -> queue.remove(new Due(1)),
        () -> queue.drainTo(new ArrayList<>()));
  }

  /** Builds a random graph of stages, whose functions and executors may throw. */
  private static List<Call> onStages(Random random) {
    stages.add(new CompletableFuture<>());
    List<String> ran = new ArrayList<>();
    Supplier<CompletableFuture<?>> any = () -> stages.get(random.nextInt(stages.size()));
    Executor full =
        task -> {
          throw new RejectedExecutionException();
        };
    Function<Object, Object> noted = value -> ran.add("ran");
    return List.of(
        () -> stages.add(new CompletableFuture<>()),
        () -> stages.add(any.get().thenApply(noted)),
        () -> stages.add(any.get().thenApplyAsync(noted, Runnable::run)),
        () -> stages.add(any.get().thenApplyAsync(noted, full)),
        () -> stages.add(any.get().thenCompose(value -> null)),
        () -> stages.add(any.get().thenCombine(any.get(), (one, other) -> 2)),
        () -> stages.add(any.get().whenComplete((value, thrown) -> Integer.parseInt("x"))),
        () ->
            stages.add(any.get().handle((value, thrown) -> thrown instanceof CompletionException)),
        () -> stages.add(CompletableFuture.anyOf(any.get(), any.get())),
        () -> stages.add(CompletableFuture.runAsync(() -> {}, full)),
        () -> any.get().thenApply(null),
        () -> any.get().complete(null),
        () -> any.get().complete(null),
        () -> any.get().cancel(false),
        () -> any.get().completeExceptionally(new CancellationException()),
        () -> any.get().completeExceptionally(new IllegalStateException()),
        () -> any.get().isCancelled(),
        () -> any.get().getNow(null),
        () -> any.get().getNow(null),
        () -> any.get().get(0, NANOS),
        ran::size);
  }

  /** The factory gives no threads, so tasks run only when this thread takes them from the queue. */
  private static List<Call> onPool(Random random) {
    List<String> hooks = new ArrayList<>();
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            1, 2, random.nextInt(2), NANOS, new ArrayBlockingQueue<>(2), task -> null) {
          @Override
          protected void terminated() {
            hooks.add("terminated " + isTerminated());
          }

          @Override
          protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) {
            return new FutureTask<>(task) {
              @Override
              protected void set(T value) {
                hooks.add("set");
                super.set(value);
              }

              @Override
              protected void setException(Throwable thrown) {
                hooks.add("setException");
                super.setException(thrown);
              }

              @Override
              protected void done() {
                hooks.add("done");
              }
            };
          }
        };
    List<Call> calls = new ArrayList<>(onExecutor(pool, random));
    calls.addAll(
        List.of(
            hooks::toString,
            hooks::toString,
            doing(() -> pool.allowCoreThreadTimeOut(true)),
            () -> pool.submit(() -> 1 / random.nextInt(2)).isDone(),
            doing(() -> pool.getQueue().remove().run())));
    return calls;
  }

  private static List<Call> onScheduledPool(Random random) {
    ScheduledThreadPoolExecutor pool = new ScheduledThreadPoolExecutor(1, task -> null);
    List<Future<?>> jobs = new ArrayList<>();
    List<Call> calls = new ArrayList<>(onExecutor(pool, random));
    calls.addAll(
        List.of(
            () -> jobs.add(pool.schedule(() -> {}, 1, TimeUnit.HOURS)),
            () ->
                jobs.add(pool.scheduleAtFixedRate(() -> {}, 1, random.nextInt(3), TimeUnit.HOURS)),
            () -> jobs.get(0).cancel(false),
            () -> jobs.stream().filter(Future::isCancelled).count(),
            doing(() -> pool.setRemoveOnCancelPolicy(true)),
            doing(() -> pool.setExecuteExistingDelayedTasksAfterShutdownPolicy(false))));
    return calls;
  }

  private static List<Call> onExecutor(ThreadPoolExecutor pool, Random random) {
    return List.of(
        () -> pool.submit(() -> 1).cancel(false),
        doing(() -> pool.execute(() -> {})),
        () -> pool.getQueue().size(),
        () -> pool.remove(pool.getQueue().peek()),
        () -> random.nextInt(3) > 0 ? "" : doing(pool::shutdown).make(),
        () -> random.nextInt(3) > 0 ? "" : pool.shutdownNow().size(),
        () -> pool.awaitTermination(random.nextInt(2), NANOS),
        pool::prestartAllCoreThreads,
        pool::getTaskCount,
        pool::isTerminated);
  }

  private static List<Call> onLock() {
    ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
    return List.of(
        lock.readLock()::tryLock,
        lock.writeLock()::tryLock,
        () -> lock.writeLock().tryLock(1, NANOS),
        () -> lock.readLock().tryLock(1, NANOS),
        doing(lock.readLock()::unlock),
        doing(lock.readLock()::unlock),
        doing(lock.writeLock()::unlock),
        lock::getReadHoldCount,
        lock::getReadLockCount,
        lock::getWriteHoldCount,
        lock::isWriteLocked,
        lock::hasQueuedThreads);
  }

  private static List<Call> onFutures() {
    FutureTask<Integer> task = new FutureTask<>(() -> 1);
    CompletableFuture<Integer> first = new CompletableFuture<>();
    CompletableFuture<Integer> second = first.thenApply(n -> n + 1);
    CompletableFuture<String> third =
        second.handle(
            (value, thrown) ->
                value + ":" + (thrown == null ? "" : thrown.getClass().getSimpleName()));
    return List.of(
        doing(task),
        () -> task.cancel(false),
        () -> task.get(1, NANOS),
        task::isDone,
        task::isCancelled,
        () -> first.complete(1),
        () -> first.completeExceptionally(new IllegalStateException()),
        () -> first.cancel(true),
        () -> first.getNow(0),
        () -> second.getNow(0),
        () -> second.get(1, NANOS),
        second::isCancelled,
        second::isCompletedExceptionally,
        () -> third.getNow(""));
  }

  private static List<Call> onBarrierAndLatch() {
    CyclicBarrier pair = new CyclicBarrier(2);
    CyclicBarrier alone = new CyclicBarrier(1);
    CountDownLatch latch = new CountDownLatch(2);
    return List.of(
        () -> pair.await(1, NANOS),
        pair::isBroken,
        doing(pair::reset),
        pair::getNumberWaiting,
        alone::await,
        doing(latch::countDown),
        latch::getCount,
        () -> pair.await(0, NANOS),
        doing(Thread.currentThread()::interrupt),
        Thread::interrupted,
        () -> new Exchanger<>().exchange(1, 0, NANOS),
        () -> latch.await(1, NANOS));
  }
}
