import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Makes seeded calls on one thread. What they give must be the same with the JDK's own classes. */
public class LibraryCalls {
  interface Call {
    Object make() throws Exception;
  }

  private static final TimeUnit NANOS = TimeUnit.NANOSECONDS;

  public static void main(String[] args) throws Exception {
    for (int seed = 0; seed < args.length; seed++) {
      String got = transcript(seed);
      assert got.equals(args[seed]) : "seed " + seed + ": " + got;
    }
  }

  public static String transcript(int seed) {
    Random random = new Random(seed);
    List<Call> calls =
        switch (seed % 8) {
          case 0 -> on(new ArrayBlockingQueue<>(2), random);
          case 1 -> on(new LinkedBlockingQueue<>(3), random);
          case 2 -> on(new PriorityBlockingQueue<>(), random);
          case 3 -> on(new SynchronousQueue<>(), random);
          case 4 -> onDeque(random);
          case 5 -> onLock();
          case 6 -> onFutures();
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
    return String.join(" ", results);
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
        () -> latch.await(1, NANOS));
  }
}
