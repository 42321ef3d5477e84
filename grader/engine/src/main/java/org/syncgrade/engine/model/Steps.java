package org.syncgrade.engine.model;

import static org.syncgrade.engine.model.InterruptCheck.FIRST;
import static org.syncgrade.engine.model.InterruptCheck.NEVER;
import static org.syncgrade.engine.model.InterruptCheck.WHEN_WAITING;
import static org.syncgrade.engine.runtime.Waiting.COMPLETION;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Halt;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.Waiting;

/**
 * The steps that the classes of {@code engine.library} are made of. The code after a step is atomic
 * up to the next one. A step with an empty name gets no line in a trace.
 *
 * <p>The scheduler evaluates conditions, so they may only read fields and the JDK's collections.
 */
public final class Steps {
  /** The time-out of a wait that has none. */
  public static final long UNTIMED = -1;

  private Steps() {}

  /** Returns a time-out in nanoseconds. */
  public static long timeout(long amount, TimeUnit unit) {
    return Math.max(0, unit.toNanos(amount));
  }

  /** Yields before a look at an object. */
  public static void read(Object target, String method) {
    Action.call(method, target, Access.ACQUIRE, null).promptIf(Steps::looksForJdk).await();
  }

  /** Yields before a change that publishes what the thread has done, and learns nothing. */
  public static void publish(Object target, String method) {
    Action.call(method, target, Access.RELEASE, null).await();
  }

  /** Yields before a change. */
  public static void update(Object target, String method) {
    Action.call(method, target, Access.UPDATE, null).await();
  }

  /** Yields before a read or a change that orders nothing. */
  public static void unordered(Object target, String method) {
    Action.call(method, target, Access.NONE, null).await();
  }

  /** Waits for a condition before a change, and tells whether it held before the time-out. */
  public static boolean updateWhen(
      Object target,
      String method,
      Waiting waiting,
      long timeout,
      InterruptCheck check,
      BooleanSupplier condition)
      throws InterruptedException {
    return Action.call(method, target, Access.UPDATE, condition)
        .waiting(waiting, check, timeout)
        .await();
  }

  /** Waits for a condition, and tells whether it held before the time-out. */
  public static boolean readWhen(
      Object target, String method, Waiting waiting, long timeout, BooleanSupplier condition)
      throws InterruptedException {
    // As in the JDK, waiting for a task that is done ignores the interrupt flag.
    InterruptCheck check = waiting == COMPLETION ? WHEN_WAITING : FIRST;
    return Action.call(method, target, Access.ACQUIRE, condition)
        .waiting(waiting, check, timeout)
        .await();
  }

  /** Waits for a condition, whatever interrupts arrive. */
  public static void readOnce(Object target, String method, BooleanSupplier condition) {
    readOnce(target, method, COMPLETION, condition);
  }

  /** Does the same, for something other than the end of a task. */
  public static void readOnce(
      Object target, String method, Waiting waiting, BooleanSupplier condition) {
    Action step = Action.call(method, target, Access.ACQUIRE, condition);
    step.waiting(waiting, NEVER, UNTIMED).promptIf(Steps::looksForJdk).await();
  }

  /** Does the same before a change. */
  public static void updateOnce(Object target, String method, BooleanSupplier condition) {
    Action.call(method, target, Access.UPDATE, condition)
        .waiting(COMPLETION, NEVER, UNTIMED)
        .await();
  }

  /** Waits for a task, or until the object that could bring one has become garbage. */
  public static void idleUntil(Object target, BooleanSupplier condition, Predicate<Object> owner)
      throws InterruptedException {
    ModelThread idler = ModelThread.current();
    BooleanSupplier over = () -> condition.getAsBoolean() || isAbandoned(idler, owner);
    readWhen(target, "", Waiting.TASK, UNTIMED, over);
  }

  /** Tells whether no other thread exists yet, so that a step may be left out. */
  public static boolean isAlone() {
    return ClassInitialisation.isAlone(ModelThread.current());
  }

  /** Orders memory through an object within the present step. */
  public static void order(Object target, Access access) {
    ModelThread thread = ModelThread.current();
    thread.execution().order(thread, target, access);
  }

  /** Tells whether a class of the program has its own version of a method of the library. */
  public static boolean overrides(Object object, String method) {
    Program program = ModelThread.current().execution().program();
    Class<?> type = object.getClass();
    while (program.owns(type) && !type.getPackageName().equals("org.syncgrade.engine.library")) {
      if (Arrays.stream(type.getDeclaredMethods()).anyMatch(own -> own.getName().equals(method))) {
        return true;
      }
      type = type.getSuperclass();
    }
    return false;
  }

  /** Waits until a task is due, unless the condition holds first. Tells whether it does. */
  public static boolean delayUnless(Object target, long nanos, BooleanSupplier condition)
      throws InterruptedException {
    Action step =
        Action.call("", target, Access.ACQUIRE, condition).waiting(Waiting.TASK, FIRST, UNTIMED);
    step.deadline = new Deadline(Deadline.Kind.DELAY, nanos);
    return step.await();
  }

  /** Adds a value to the line of the step that the thread has just taken, and returns it. */
  public static <T> T show(T value) {
    showIfAny(value);
    return value;
  }

  /** Does the same with a value that may be null. */
  public static <T> @Nullable T showIfAny(@Nullable T value) {
    if (ModelThread.current().pending instanceof Action step) {
      step.show(value);
    }
    return value;
  }

  /** Returns one of {@code count} values, each of which the search tries. */
  public static int choose(int count) {
    return count == 1 ? 0 : ModelThread.current().execution().choose(count);
  }

  /** Notes that the library leaves out some of what Java allows. */
  public static void cutOff(CutOff reason) {
    ModelThread.current().execution().cutOff(reason);
  }

  /** Returns the time in nanoseconds, which moves only when a wait expires. */
  public static long time() {
    return ModelThread.current().execution().clock().elapsed();
  }

  /** Notes that the thread has got work done. */
  public static void worked() {
    handedOver(ModelThread.current());
  }

  /** Interrupts a thread within the present step. */
  public static void interrupt(Thread javaThread) {
    ModelThread target = JavaThread.threadOf(javaThread);
    if (target != null) {
      JavaThread.noteInterruptOf(target);
      order(target, Access.RELEASE);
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

  /** Printing a queue calls it from the JDK, which is not worth a stack for every thread. */
  private static boolean looksForJdk(ModelThread thread) {
    boolean prompt = thread.isUnderForeignFrame() && thread.canMove();
    if (prompt) {
      thread.execution().cutOff(CutOff.CALLBACK);
    }
    return prompt;
  }

  /** Only the end of the program hangs on it, so the heap is walked only once the rest is idle. */
  private static boolean isAbandoned(ModelThread idler, Predicate<Object> owner) {
    Execution execution = idler.execution();
    return Jvm.of(execution).startsThreads()
        && !Jvm.isDaemon(idler)
        && execution.threads().stream()
            .filter(thread -> Jvm.isAlive(thread) && !Jvm.isDaemon(thread))
            .allMatch(thread -> thread.pending.waiting() == Waiting.TASK)
        && !Fingerprint.reaches(execution, owner);
  }
}
