import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** A call whose effect another thread can ask about publishes what came before it. */
public class SeenThroughQueries {
  interface Call {
    void make() throws Exception;
  }

  static int note;

  static void check(Call call, Callable<Boolean> seen, Call after) throws Exception {
    Thread writer =
        new Thread(
            () -> {
              note++;
              try {
                call.make();
              } catch (Exception expected) {
              }
            });
    writer.start();
    while (!seen.call()) {
      Thread.yield();
    }
    note++;
    after.make();
    writer.join();
  }

  public static void main(String[] args) throws Exception {
    Semaphore permits = new Semaphore(3);
    check(permits::acquire, () -> permits.availablePermits() == 2, () -> {});
    check(permits::tryAcquire, () -> permits.availablePermits() == 1, () -> {});
    check(permits::drainPermits, () -> permits.availablePermits() == 0, () -> {});
    check(permits::acquire, permits::hasQueuedThreads, permits::release);
    ReentrantLock lock = new ReentrantLock();
    check(lock::lock, lock::isLocked, () -> {});
    ReentrantReadWriteLock shared = new ReentrantReadWriteLock();
    check(
        shared.readLock()::lock, () -> !shared.writeLock().tryLock() || release(shared), () -> {});
    TransferQueue<String> line = new LinkedTransferQueue<>();
    check(line::take, line::hasWaitingConsumer, () -> line.add("go"));
    BlockingDeque<String> deque = new LinkedBlockingDeque<>(List.of("last"));
    check(deque::pollLast, deque::isEmpty, () -> {});
    CyclicBarrier barrier = new CyclicBarrier(2);
    check(() -> barrier.await(1, TimeUnit.MILLISECONDS), barrier::isBroken, () -> {});
    check(barrier::reset, () -> !barrier.isBroken(), () -> {});
  }

  static boolean release(ReadWriteLock lock) {
    lock.writeLock().unlock();
    return false;
  }
}
