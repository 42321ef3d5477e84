package org.syncgrade.engine.search;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntFunction;

/** Makes a generated series of calls that never block for long, and returns what they answered. */
public final class PrimitiveCalls implements IntFunction<String> {
  static final int CALLS = 16;

  private final int[] calls;
  private final ReentrantLock lock;
  private final Condition condition;
  private final Semaphore semaphore;

  public PrimitiveCalls(int[][] code) {
    calls = code[0];
    lock = new ReentrantLock(calls[0] % 2 == 0);
    condition = lock.newCondition();
    semaphore = new Semaphore(calls[1] % 4 - 1, calls[0] % 2 == 0);
  }

  @Override
  public String apply(int thread) {
    String answers = "";
    for (int call : calls) {
      try {
        act(call);
        answers +=
            ask(call) + " " + lock.getHoldCount() + " " + semaphore.availablePermits() + "\n";
      } catch (InterruptedException | RuntimeException e) {
        answers += e.getClass().getSimpleName() + "\n";
      }
    }
    return answers + Thread.interrupted();
  }

  private void act(int call) throws InterruptedException {
    switch (call) {
      case 0 -> lock.lock();
      case 1 -> lock.lockInterruptibly();
      case 2 -> lock.unlock();
      case 3 -> condition.signal();
      case 4 -> semaphore.release(2);
      case 5 -> semaphore.release(-1);
      case 6 -> Thread.currentThread().interrupt();
      case 7 -> notifyAll();
      default -> {}
    }
  }

  private Object ask(int call) throws InterruptedException {
    return switch (call) {
      case 8 -> lock.tryLock();
      case 9 -> lock.tryLock(1, TimeUnit.NANOSECONDS);
      case 10 -> condition.await(1, TimeUnit.NANOSECONDS);
      case 11 -> lock.hasWaiters(condition);
      case 12 -> semaphore.tryAcquire();
      case 13 -> semaphore.tryAcquire(2, 1, TimeUnit.NANOSECONDS);
      case 14 -> semaphore.drainPermits();
      default -> lock.isLocked() + " " + lock.isFair() + " " + semaphore.getQueueLength();
    };
  }
}
