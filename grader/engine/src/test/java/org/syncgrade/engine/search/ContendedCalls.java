package org.syncgrade.engine.search;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntFunction;

/**
 * Threads that call the JDK's blocking primitives, and return what those answered. Each call is one
 * character of a script. A script that starts with {@code F} makes the lock and the semaphore fair.
 */
public final class ContendedCalls implements IntFunction<String> {
  private final int[][] scripts;
  private final String[][] answers;
  private final Object monitor = new Object();
  private final ReentrantLock lock;
  private final Condition condition;
  private final Semaphore semaphore;
  private final AtomicReferenceArray<Thread> threads;
  private final AtomicInteger marks = new AtomicInteger();

  public ContendedCalls(int[][] scripts) {
    this.scripts = scripts;
    answers = new String[scripts.length][];
    lock = new ReentrantLock(scripts[0][0] == 'F');
    condition = lock.newCondition();
    semaphore = new Semaphore(0, scripts[0][0] == 'F');
    threads = new AtomicReferenceArray<>(scripts.length);
  }

  @Override
  public String apply(int thread) {
    // Kept apart and in the heap, so that the search tells all answers apart.
    String[] own = new String[scripts[thread].length];
    answers[thread] = own;
    for (int i = 0; i < own.length; i++) {
      own[i] = call(thread, scripts[thread][i]);
    }
    return String.join("", own);
  }

  /** Makes one call. An interrupt answers "!", and an illegal monitor state "?". */
  String call(int thread, int call) {
    try {
      act(thread, call);
      return ask(thread, call);
    } catch (InterruptedException e) {
      return "!";
    } catch (IllegalMonitorStateException e) {
      return "?";
    }
  }

  /** Lets go of the lock, so that no real thread is left waiting for it. */
  void leave() {
    while (lock.isHeldByCurrentThread()) {
      lock.unlock();
    }
  }

  private void act(int thread, int call) throws InterruptedException {
    switch (call) {
      case '@' -> threads.set(thread, Thread.currentThread());
      case '(' -> lock.lock();
      case '[' -> lock.lockInterruptibly();
      case ')' -> lock.unlock();
      case 'a' -> condition.await();
      case 's' -> condition.signal();
      case 'S' -> condition.signalAll();
      case 'p' -> semaphore.acquire();
      case 'P' -> semaphore.acquire(2);
      case 'v' -> semaphore.release();
      case 'V' -> semaphore.release(2);
      case 'z' -> LockSupport.park();
      case 'Z' -> LockSupport.parkNanos(1_000_000);
      case 'q' -> awaitQueues(0, 1);
      case 'Q' -> awaitQueues(0, 2);
      case 'k' -> awaitQueues(1, 0);
      default -> {}
    }
  }

  private String ask(int thread, int call) throws InterruptedException {
    return switch (call) {
      case '#' -> Integer.toString(marks.incrementAndGet());
      case 'h' -> Integer.toString(lock.getHoldCount());
      case 'l' -> answer(lock.tryLock());
      case 'L' -> answer(lock.tryLock(1, TimeUnit.MILLISECONDS));
      case 'A' -> answer(condition.await(1, TimeUnit.MILLISECONDS));
      case 't' -> answer(semaphore.tryAcquire());
      case 'T' -> answer(semaphore.tryAcquire(1, TimeUnit.MILLISECONDS));
      case 'i', 'u' -> answer(wake(threads.get((thread + 1) % threads.length()), call));
      case 'f' -> marks.getAndAdd(0) < 0 ? "" : answer(Thread.interrupted()); // Yields first.
      case 'w', 'W', 'r', 'n', 'N' -> inMonitor(call);
      default -> "";
    };
  }

  /** Makes a mark on entering and another after a wait, and answers with the last. */
  @SuppressWarnings("WaitNotInLoop") // One wait is what is being compared.
  private String inMonitor(int call) throws InterruptedException {
    synchronized (monitor) {
      marks.incrementAndGet();
      switch (call) {
        case 'n' -> monitor.notify();
        case 'N' -> monitor.notifyAll();
        case 'r' -> inMonitor('w');
        default -> {
          monitor.wait(call == 'W' ? 1 : 0);
          marks.incrementAndGet();
        }
      }
      return Integer.toString(marks.get());
    }
  }

  private void awaitQueues(int atLock, int atSemaphore) {
    while (lock.getQueueLength() < atLock || semaphore.getQueueLength() < atSemaphore) {
      Thread.yield();
    }
  }

  private static boolean wake(Thread other, int call) {
    if (other != null && call == 'i') {
      other.interrupt();
    } else {
      LockSupport.unpark(other);
    }
    return other != null;
  }

  private static String answer(boolean yes) {
    return yes ? "y" : "n";
  }
}
