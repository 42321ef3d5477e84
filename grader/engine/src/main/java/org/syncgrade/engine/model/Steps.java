package org.syncgrade.engine.model;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Halt;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Waiting;

/**
 * The steps that the classes of {@code engine.library} are made of. The code after a step is atomic
 * up to the next one. A step with an empty name gets no line in a trace.
 *
 * <p>The scheduler evaluates conditions, so they may only read fields and the JDK's collections.
 */
public final class Steps {
  /** The time-out of a wait that has none. */
  public static final long UNTIMED = Acquire.UNTIMED;

  private Steps() {}

  /** Returns a time-out in nanoseconds. */
  public static long timeout(long amount, TimeUnit unit) {
    return Math.max(0, unit.toNanos(amount));
  }

  /** Yields before a look at an object. */
  public static void read(Object target, String method) {
    new Guarded(target, method, Access.ACQUIRE, Waiting.SIGNAL, () -> true, false, null).await();
  }

  /** Yields before a change that publishes what the thread has done, and learns nothing. */
  public static void publish(Object target, String method) {
    new Guarded(target, method, Access.RELEASE, Waiting.SIGNAL, () -> true, false, null).await();
  }

  /** Yields before a change. */
  public static void update(Object target, String method) {
    new Guarded(target, method, Access.UPDATE, Waiting.SIGNAL, () -> true, false, null).await();
  }

  /** Waits for a condition before a change, and tells whether it held before the time-out. */
  public static boolean updateWhen(
      Object target, String method, long timeout, BooleanSupplier condition)
      throws InterruptedException {
    return when(target, method, Access.UPDATE, Waiting.SIGNAL, timeout, condition);
  }

  /** Does the same for a call that may overlook an interrupt. */
  public static boolean updateWhen(
      Object target, String method, long timeout, InterruptCheck check, BooleanSupplier condition)
      throws InterruptedException {
    Deadline deadline = Acquire.deadlineOf(timeout);
    return new Guarded(target, method, Access.UPDATE, Waiting.SIGNAL, condition, true, deadline)
        .checking(check)
        .await();
  }

  /** Waits for a condition, and tells whether it held before the time-out. */
  public static boolean readWhen(
      Object target, String method, Waiting waiting, long timeout, BooleanSupplier condition)
      throws InterruptedException {
    return when(target, method, Access.ACQUIRE, waiting, timeout, condition);
  }

  /** Waits for a condition, whatever interrupts arrive. */
  public static void readOnce(Object target, String method, BooleanSupplier condition) {
    new Guarded(target, method, Access.ACQUIRE, Waiting.COMPLETION, condition, false, null).await();
  }

  /** Waits until a task is due, unless the condition holds first. Tells whether it does. */
  public static boolean delayUnless(Object target, long nanos, BooleanSupplier condition)
      throws InterruptedException {
    Deadline due = new Deadline(Deadline.Kind.DELAY, nanos);
    return new Guarded(target, "", Access.ACQUIRE, Waiting.TASK, condition, true, due).await();
  }

  /** Adds a value to the line of the step that the thread has just taken, and returns it. */
  public static <T> T show(T value) {
    showIfAny(value);
    return value;
  }

  /** Does the same with a value that may be null. */
  public static <T> @Nullable T showIfAny(@Nullable T value) {
    if (ModelThread.current().pending instanceof Guarded step) {
      step.show(value);
    }
    return value;
  }

  /** Returns the nanoseconds that the program has waited so far. */
  public static long time() {
    return ModelThread.current().execution().clock().punctual();
  }

  /** Notes that the thread has got work done. */
  public static void worked() {
    ModelThread.current().execution().countReturn();
  }

  /** Notes that the thread has run a task that repeats for ever. */
  public static void repeated() {
    ModelThread.current().activity.repeated();
  }

  /** Interrupts a thread within the present step. */
  public static void interrupt(Thread javaThread) {
    ModelThread target = JavaThread.threadOf(javaThread);
    if (target != null) {
      JavaThread.noteInterruptOf(target);
      target.interrupted = true;
    }
  }

  /** Clears the thread's interrupt flag within the present step, and tells whether it was set. */
  public static boolean takeInterrupt() {
    ModelThread thread = ModelThread.current();
    boolean was = thread.interrupted;
    thread.interrupted = false;
    return was;
  }

  /** Notes that a task threw into a future. That is a fault unless somebody looks at it. */
  public static void taskFailed(Object future, Throwable thrown) {
    Jvm.current().taskFailed(future, thrown);
  }

  /** Notes that the program has learnt how a future ended. */
  public static void outcomeSeen(Object future) {
    Jvm.current().failureSeen(future);
  }

  /** Ends the execution, because the program does what the library cannot follow. */
  public static void cannotFollow() {
    ModelThread.current().execution().halt(new Halt(Halt.Reason.STUCK));
  }

  /** In a whole program, passing something on to a thread that blocks for it is work. */
  static void handedOver(ModelThread giver) {
    if (Jvm.of(giver.execution()).startsThreads()) {
      giver.execution().countReturn();
    }
  }

  private static boolean when(
      Object target,
      String method,
      Access access,
      Waiting waiting,
      long timeout,
      BooleanSupplier condition) {
    Deadline deadline = Acquire.deadlineOf(timeout);
    return new Guarded(target, method, access, waiting, condition, true, deadline).await();
  }
}
