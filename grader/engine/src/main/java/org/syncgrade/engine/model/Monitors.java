package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.ObjectFacts;
import org.syncgrade.engine.runtime.Waiting;

/** Stands for {@code synchronized}, {@code wait}, {@code notify} and {@code notifyAll}. */
public final class Monitors {
  private Monitors() {}

  public static void enter(Object object) {
    lockOf(object).acquire(1, false, Steps.UNTIMED);
  }

  public static void exit(Object object) {
    lockOf(object).unlock();
  }

  public static void await(Object object) {
    await(object, 0, 0);
  }

  public static void await(Object object, long millis) {
    await(object, millis, 0);
  }

  public static void await(Object object, long millis, int nanos) {
    long timeout = ThreadCalls.nanosOf(millis, nanos);
    OwnedLock lock = lockOf(object);
    lock.waiters.await(lock, true, timeout == 0 ? Steps.UNTIMED : timeout);
  }

  /** Stands for {@code TimeUnit.timedWait}. */
  public static void await(TimeUnit unit, Object object, long timeout) {
    if (timeout > 0) {
      await(object, unit.toMillis(timeout), 1);
    }
  }

  public static void signal(Object object) {
    OwnedLock lock = lockOf(object);
    lock.waiters.signal(lock, false);
  }

  public static void signalAll(Object object) {
    OwnedLock lock = lockOf(object);
    lock.waiters.signal(lock, true);
  }

  public static boolean holdsLock(Object object) {
    return lockOf(object).owner == ModelThread.current();
  }

  static @Nullable ModelThread ownerOf(Execution execution, Object object) {
    OwnedLock lock = execution.objects().existingCompanion(object, OwnedLock.class);
    return lock == null ? null : lock.owner;
  }

  /** Wakes those who wait on a thread that has ended, as Java does. */
  static void wakeAll(Execution execution, Object object) {
    OwnedLock lock = execution.objects().existingCompanion(object, OwnedLock.class);
    if (lock != null) {
      List.copyOf(lock.waiters.threads()).forEach(Wait::wake);
    }
  }

  static OwnedLock lockOf(Object object) {
    ObjectFacts objects = ModelThread.current().execution().objects();
    return objects.companion(
        requireNonNull(object), OwnedLock.class, key -> new OwnedLock(key, false, Waiting.MONITOR));
  }
}
