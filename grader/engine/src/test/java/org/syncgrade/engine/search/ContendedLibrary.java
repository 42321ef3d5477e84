package org.syncgrade.engine.search;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Exchanger;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.TransferQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * A whole program whose threads call the JDK's queues, futures and other synchronizers. Each call
 * is one character of a script. The first character of all chooses the queue, or a fair lock.
 */
public final class ContendedLibrary {
  /** What each thread has answered, or null until it has made all its calls. */
  public static String[] results;

  private final BlockingQueue<Integer> queue;
  private final ReentrantReadWriteLock lock;
  private final CyclicBarrier barrier = new CyclicBarrier(2);
  private final CountDownLatch latch = new CountDownLatch(2);
  private final Exchanger<Integer> exchanger = new Exchanger<>();
  private final AtomicInteger marks = new AtomicInteger();
  private final FutureTask<Integer> task = new FutureTask<>(marks::incrementAndGet);
  private final CompletableFuture<Integer> promise = new CompletableFuture<>();
  private final AtomicReferenceArray<Thread> threads;

  ContendedLibrary(int kind, int threadCount) {
    threads = new AtomicReferenceArray<>(threadCount);
    lock = new ReentrantReadWriteLock(kind == 'F');
    queue =
        switch (kind) {
          case '0' -> new SynchronousQueue<>();
          case '1' -> new ArrayBlockingQueue<>(1);
          case '2' -> new LinkedBlockingQueue<>(2);
          case '3' -> new LinkedBlockingDeque<>(1);
          case '4' -> new PriorityBlockingQueue<>();
          case '6' -> new SynchronousQueue<>(true);
          default -> new LinkedTransferQueue<>();
        };
  }

  public static void main(String[] scripts) {
    ContendedLibrary calls = new ContendedLibrary(scripts[0].charAt(0), scripts.length);
    // Nothing here reads the results. They count as state because the JDK has been given them.
    results = Objects.requireNonNull(new String[scripts.length]);
    for (int i = 0; i < scripts.length; i++) {
      int thread = i;
      String script = scripts[i];
      new Thread(() -> calls.play(thread, script)).start();
    }
  }

  private void play(int thread, String script) {
    String answers = "";
    for (int i = 0; i < script.length(); i++) {
      answers = answers.concat(call(thread, script.charAt(i)));
    }
    results[thread] = answers;
  }

  /** An interrupt answers "!", a time-out "t", a broken barrier or a cancellation "x". */
  String call(int thread, int call) {
    try {
      act(thread, call);
      return ask(thread, call);
    } catch (InterruptedException e) {
      return "!";
    } catch (TimeoutException e) {
      return "t";
    } catch (BrokenBarrierException | CancellationException | ExecutionException e) {
      return "x";
    } catch (IllegalMonitorStateException e) {
      return "?";
    }
  }

  private void act(int thread, int call) throws InterruptedException {
    switch (call) {
      case '@' -> threads.set(thread, Thread.currentThread());
      case 'p' -> queue.put(thread);
      case 'h' -> ((TransferQueue<Integer>) queue).transfer(thread);
      case '(' -> lock.readLock().lockInterruptibly();
      case ')' -> lock.readLock().unlock();
      case '[' -> lock.writeLock().lockInterruptibly();
      case ']' -> lock.writeLock().unlock();
      case 'k' -> awaitQueueAtLock();
      case 'z' -> barrier.reset();
      case 'd' -> latch.countDown();
      case 'l' -> latch.await();
      case 'u' -> task.run();
      default -> {}
    }
  }

  private String ask(int thread, int call)
      throws InterruptedException, BrokenBarrierException, ExecutionException, TimeoutException {
    return switch (call) {
      case '#' -> item(marks.incrementAndGet());
      case 'i' -> answer(interrupt(threads.get((thread + 1) % threads.length())));
      case 'o' -> answer(queue.offer(thread));
      case 'O' -> answer(queue.offer(thread, 1, MILLISECONDS));
      case 'H' -> answer(((TransferQueue<Integer>) queue).tryTransfer(thread));
      case 'Z' -> answer(queue.offer(thread, 0, MILLISECONDS));
      case 'N' -> item(queue.poll(0, MILLISECONDS));
      case 't' -> item(queue.take());
      case 'q' -> item(queue.poll());
      case 'Q' -> item(queue.poll(1, MILLISECONDS));
      case 's' -> item(queue.size());
      case 'r' -> answer(lock.readLock().tryLock());
      case 'R' -> answer(lock.readLock().tryLock(1, MILLISECONDS));
      case 'w' -> answer(lock.writeLock().tryLock());
      case 'W' -> answer(lock.writeLock().tryLock(1, MILLISECONDS));
      case 'b' -> item(barrier.await());
      case 'B' -> item(barrier.await(1, MILLISECONDS));
      case 'L' -> answer(latch.await(1, MILLISECONDS));
      case 'e' -> item(exchanger.exchange(thread));
      case 'E' -> item(exchanger.exchange(thread, 1, MILLISECONDS));
      case 'g' -> item(task.get());
      case 'G' -> item(task.get(1, MILLISECONDS));
      case 'c' -> answer(task.cancel(false));
      case 'm' -> answer(promise.complete(thread));
      case 'j' -> item(promise.get());
      case 'J' -> item(promise.getNow(null));
      case 'C' -> answer(promise.cancel(false));
      default -> "";
    };
  }

  private void awaitQueueAtLock() {
    while (!lock.hasQueuedThreads()) {
      Thread.yield();
    }
  }

  private static boolean interrupt(Thread other) {
    if (other != null) {
      other.interrupt();
    }
    return other != null;
  }

  private static String item(Integer value) {
    return value == null ? "-" : value.toString();
  }

  private static String answer(boolean yes) {
    return yes ? "y" : "n";
  }
}
