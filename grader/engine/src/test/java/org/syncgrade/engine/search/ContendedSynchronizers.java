package org.syncgrade.engine.search;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Objects;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.AbstractQueuedSynchronizer;
import java.util.concurrent.locks.StampedLock;

/** A whole program like {@link ContendedLibrary}, for the rarer synchronizers. */
public final class ContendedSynchronizers {
  /** What each thread has answered, or null until it has made all its calls. */
  public static String[] results;

  private final StampedLock lock = new StampedLock();
  private final Phaser root = new Phaser(1);
  private final Phaser child = new Phaser(root, 2);
  private final Sides sides;
  private final AbstractQueuedSynchronizer.ConditionObject condition;
  private final AtomicReferenceArray<Thread> threads;
  private final long[] stamps;

  /** A read-write lock whose state is -1 for a writer, or else the number of readers. */
  @SuppressWarnings("serial")
  private static final class Sides extends AbstractQueuedSynchronizer {
    private final boolean fair;

    Sides(boolean fair) {
      this.fair = fair;
    }

    @Override
    protected boolean tryAcquire(int unused) {
      if ((fair && hasQueuedPredecessors()) || !compareAndSetState(0, -1)) {
        return false;
      }
      setExclusiveOwnerThread(Thread.currentThread());
      return true;
    }

    @Override
    protected boolean tryRelease(int unused) {
      if (!isHeldExclusively()) {
        throw new IllegalMonitorStateException();
      }
      setExclusiveOwnerThread(null);
      setState(0);
      return true;
    }

    @Override
    protected int tryAcquireShared(int change) {
      int seen = getState();
      while (seen >= 0 && seen + change >= 0 && !compareAndSetState(seen, seen + change)) {
        seen = getState();
      }
      return Math.min(seen, seen + change);
    }

    @Override
    protected boolean tryReleaseShared(int unused) {
      return tryAcquireShared(-1) == 0;
    }

    @Override
    protected boolean isHeldExclusively() {
      return getExclusiveOwnerThread() == Thread.currentThread();
    }
  }

  ContendedSynchronizers(int kind, int threadCount) {
    sides = new Sides(kind == 'F');
    condition = sides.new ConditionObject();
    threads = new AtomicReferenceArray<>(threadCount);
    stamps = new long[threadCount];
  }

  public static void main(String[] scripts) {
    var calls = new ContendedSynchronizers(scripts[0].charAt(0), scripts.length);
    results = Objects.requireNonNull(new String[scripts.length]);
    for (int i = 0; i < scripts.length; i++) {
      int thread = i;
      new Thread(() -> results[thread] = calls.play(thread, scripts[thread])).start();
    }
  }

  private String play(int thread, String script) {
    return script.isEmpty()
        ? ""
        : call(thread, script.charAt(0)) + play(thread, script.substring(1));
  }

  /** An interrupt answers "!", a time-out "t", and an illegal state "?". */
  String call(int thread, int letter) {
    try {
      return answer(thread, letter);
    } catch (InterruptedException e) {
      return "!";
    } catch (TimeoutException e) {
      return "t";
    } catch (IllegalMonitorStateException | IllegalStateException e) {
      return "?";
    }
  }

  /** Lets go, so that no real thread is left waiting to take the lock again. */
  void leave() {
    if (sides.isHeldExclusively()) {
      sides.release(1);
    }
  }

  private String answer(int thread, int letter) throws InterruptedException, TimeoutException {
    switch (letter) {
      case '@' -> threads.set(thread, Thread.currentThread());
      case 'i' -> {
        Thread other = threads.get((thread + 1) % threads.length());
        if (other != null) {
          other.interrupt();
        }
        return flag(other != null);
      }
      case '[' -> sides.acquireInterruptibly(1);
      case ']' -> sides.release(1);
      case '(' -> sides.acquireSharedInterruptibly(1);
      case ')' -> sides.releaseShared(1);
      case 'a' -> condition.await();
      case 's' -> condition.signal();
      case 'S' -> condition.signalAll();
      case 'w' -> stamps[thread] = lock.writeLockInterruptibly();
      case 'r' -> stamps[thread] = lock.readLockInterruptibly();
      case 'u' -> lock.unlock(stamps[thread]);
      case 'x' -> root.forceTermination();
      default -> {
        return ask(thread, letter);
      }
    }
    return "";
  }

  private String ask(int thread, int letter) throws InterruptedException, TimeoutException {
    return switch (letter) {
      case '{' -> flag(sides.tryAcquireNanos(1, 1_000_000));
      case '<' -> flag(sides.tryAcquireSharedNanos(1, 1_000_000));
      case 'A' -> flag(condition.await(1, MILLISECONDS));
      case 'q' -> "" + sides.getQueueLength();
      case 'Q' -> "" + sides.getWaitQueueLength(condition);
      case 'W' -> keep(thread, lock.tryWriteLock(1, MILLISECONDS));
      case 'o' -> keep(thread, lock.tryOptimisticRead());
      case 'c' -> keep(thread, lock.tryConvertToWriteLock(stamps[thread]));
      case 'v' -> flag(lock.validate(stamps[thread]));
      case 'p' -> phase(root.arrive());
      case 'k' -> phase(child.arrive());
      case 'd' -> phase(child.arriveAndDeregister());
      case 'K' -> phase(child.arriveAndAwaitAdvance());
      case 'g' -> phase(child.register());
      case 'e' -> phase(child.awaitAdvanceInterruptibly(0));
      case 'E' -> phase(root.awaitAdvanceInterruptibly(0, 1, MILLISECONDS));
      default -> "";
    };
  }

  private String keep(int thread, long stamp) {
    stamps[thread] = stamp;
    return flag(stamp != 0);
  }

  private static String phase(int number) {
    return number < 0 ? "x" : "" + number;
  }

  private static String flag(boolean yes) {
    return yes ? "y" : "n";
  }
}
