import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

/** Makes seeded calls that never block. Each argument is what the real classes answered. */
public class SynchronizerCalls {
  private final StampedLock lock = new StampedLock();
  private final long[] stamps = new long[3];
  private final List<Phaser> phasers = new ArrayList<>();
  private final StringBuilder answers = new StringBuilder();
  private long state;

  public static void main(String[] expected) throws Exception {
    for (int seed = 0; seed < expected.length; seed++) {
      String actual = transcript(seed);
      assert actual.equals(expected[seed]) : seed + ": " + actual + " for " + expected[seed];
    }
  }

  public static String transcript(int seed) throws Exception {
    SynchronizerCalls calls = new SynchronizerCalls();
    calls.state = seed;
    calls.phasers.add(new Phaser(1 + calls.draw(2)) {
      @Override
      protected boolean onAdvance(int phase, int parties) {
        calls.answers.append("advance " + phase + "/" + parties + "/" + getUnarrivedParties());
        return seed % 4 == 1 ? phase == 3 : super.onAdvance(phase, parties);
      }
    });
    for (int i = 0; i < 40; i++) {
      try {
        Object answer = seed % 2 == 0 ? calls.onLock() : calls.onPhaser();
        calls.answers.append(answer).append(' ');
      } catch (RuntimeException | TimeoutException thrown) {
        calls.answers.append(thrown.getClass().getSimpleName()).append(' ');
      }
    }
    return calls.answers.toString();
  }

  private int draw(int bound) {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return (int) (state >>> 33) % bound;
  }

  private Object onLock() throws InterruptedException {
    int slot = draw(stamps.length);
    long stamp = stamps[slot];
    return switch (draw(18)) {
      case 0 -> keep(slot, lock.tryWriteLock());
      case 1 -> keep(slot, lock.tryReadLock());
      case 2 -> keep(slot, lock.tryWriteLock(0, NANOSECONDS));
      case 3 -> keep(slot, lock.tryReadLock(0, NANOSECONDS));
      case 4 -> keep(slot, lock.tryOptimisticRead());
      case 5 -> keep(slot, lock.tryConvertToWriteLock(stamp));
      case 6 -> keep(slot, lock.tryConvertToReadLock(stamp));
      case 7 -> keep(slot, lock.tryConvertToOptimisticRead(stamp));
      case 8 -> lock.validate(stamp);
      case 9 -> done(() -> lock.unlock(stamp));
      case 10 -> done(() -> lock.unlockRead(stamp));
      case 11 -> done(() -> lock.unlockWrite(stamp));
      case 12 -> lock.tryUnlockRead();
      case 13 -> lock.tryUnlockWrite();
      case 14 -> (slot == 0 ? lock.asWriteLock() : lock.asReadWriteLock().readLock()).tryLock();
      case 15 -> done((slot == 0 ? lock.asReadWriteLock().writeLock() : lock.asReadLock())::unlock);
      case 16 -> lock.isWriteLocked() + "" + lock.isReadLocked() + lock.getReadLockCount();
      default -> lock.toString().replaceAll(".*\\[", "");
    };
  }

  private String keep(int slot, long stamp) {
    stamps[slot] = stamp;
    return (StampedLock.isWriteLockStamp(stamp) ? "w" : "-")
        + (StampedLock.isReadLockStamp(stamp) ? "r" : "-")
        + (StampedLock.isLockStamp(stamp) ? "l" : "-")
        + (StampedLock.isOptimisticReadStamp(stamp) ? "o" : "-");
  }

  private Object onPhaser() throws InterruptedException, TimeoutException {
    Phaser one = phasers.get(draw(phasers.size()));
    return switch (draw(12)) {
      case 0 -> admits(one) ? one.register() : "";
      case 1 -> admits(one) ? one.bulkRegister(draw(4) - 1) : "";
      case 2 -> admits(one) && phasers.size() < 4 && phasers.add(new Phaser(one, draw(3)));
      case 3, 4, 5 -> one.arrive();
      case 6 -> one.arriveAndDeregister();
      case 7 -> isLast(one) ? one.arriveAndAwaitAdvance() : "";
      case 8 -> one.awaitAdvance(one.getPhase() - 1);
      case 9 -> one.awaitAdvanceInterruptibly(one.getPhase(), 0, NANOSECONDS);
      case 10 -> draw(8) == 0 ? done(one::forceTermination) : one.getPhase();
      default -> one.isTerminated() ? "ended" : one.toString().replaceAll(".*\\[", "");
    };
  }

  private static boolean admits(Phaser one) {
    if (one.getRegisteredParties() > 0) {
      return one.isTerminated() || one.getUnarrivedParties() > 0;
    }
    return one.getParent() == null || admits(one.getParent());
  }

  private static boolean isLast(Phaser one) {
    return one.isTerminated()
        || (one.getUnarrivedParties() == 1 && (one == one.getRoot() || isLast(one.getParent())));
  }

  private static String done(Runnable call) {
    call.run();
    return "done";
  }
}
