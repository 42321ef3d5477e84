package org.syncgrade.engine.model;

import static org.syncgrade.engine.runtime.LearntFacts.Trait.INTERRUPTS;
import static org.syncgrade.engine.runtime.LearntFacts.Trait.WATCHES_THREADS;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.jdk.JdkClass;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.RealThreads;
import org.syncgrade.engine.runtime.Rewindable;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.EventKind;

/** Stands for every {@code Thread} that a program sees. No real thread is ever started. */
public class JavaThread extends Thread implements Stateful, Rewindable, JdkClass.Identity {

  /** Null until it is started. */
  @Nullable ModelThread thread;

  boolean ended;

  /** The threads that have given up its monitor to join it. */
  final WaitSet joiners = new WaitSet(this, false, false);

  boolean virtual;

  /** Null for the group of {@code main}, as long as the program has not asked for that. */
  @Nullable ThreadGroupModel group;

  @Nullable UncaughtExceptionHandler handler;

  private List<InheritableThreadLocalModel.ChildValue<?>> inherited = List.of();
  private @Nullable ModelThread starter;
  private boolean interruptedEarly;
  private final Jvm jvm;
  private final @Nullable Runnable task;
  private final int number;

  public JavaThread() {
    this((Runnable) null);
  }

  public JavaThread(@Nullable Runnable task) {
    this(null, task);
  }

  public JavaThread(String name) {
    this(null, null, name);
  }

  public JavaThread(@Nullable Runnable task, String name) {
    this(null, task, name);
  }

  public JavaThread(@Nullable ThreadGroupModel group, @Nullable Runnable task) {
    this(group, task, ThreadCalls.nextName());
  }

  public JavaThread(@Nullable ThreadGroupModel group, String name) {
    this(group, null, name);
  }

  public JavaThread(@Nullable ThreadGroupModel group, @Nullable Runnable task, String name) {
    this(group, task, name, 0);
  }

  public JavaThread(
      @Nullable ThreadGroupModel group, @Nullable Runnable task, String name, long stackSize) {
    this(group, task, name, stackSize, true);
  }

  @SuppressWarnings("this-escape") // Both setters are final.
  public JavaThread(
      @Nullable ThreadGroupModel group,
      @Nullable Runnable task,
      String name,
      long stackSize,
      boolean inheritsLocals) {
    this(Jvm.current(), task, name, Jvm.current().nextThreadNumber());
    JavaThread parent = (JavaThread) JdkStubs.currentThread();
    this.group = group == null ? parent.group : group;
    setDaemon(parent.isDaemon());
    ThreadCalls.setPriority(this, parent.getPriority());
    if (inheritsLocals && !jvm.inheritableLocals.isEmpty()) {
      inherited = InheritableThreadLocalModel.childValues(jvm.inheritableLocals);
    }
  }

  JavaThread(Jvm jvm, @Nullable Runnable task, String name, int number) {
    super(null, null, name, 0, false);
    this.jvm = jvm;
    this.task = task;
    this.number = number;
  }

  @Override
  public void run() {
    if (task != null) {
      task.run();
    }
  }

  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized") // Only one thread runs at a time.
  public void start() {
    if (thread != null && !ModelThread.current().isRewinding()) {
      watch(this);
    }
    Action step = Action.of(EventKind.START, this, Access.RELEASE);
    if (step.promptIf(caller -> !caller.execution().facts().has(WATCHES_THREADS)).await()) {
      if (thread != null) {
        throw new IllegalThreadStateException();
      }
      starter = ModelThread.current();
      Runnable code = this;
      ModelThread started = jvm.launch(this, code::run);
      started.interrupted = interruptedEarly;
      inherited.forEach(value -> value.giveTo(started));
      inherited = List.of();
    }
  }

  @Override
  public void interrupt() {
    watch(this);
    noteInterruptOf(thread);
    if (!Action.of(EventKind.INTERRUPT, thread == null ? this : thread, Access.RELEASE).await()) {
      return;
    } else if (thread == null) {
      interruptedEarly = true;
    } else {
      thread.interrupted = true;
    }
  }

  @Override
  public boolean isInterrupted() {
    noteInterruptOf(thread);
    BooleanSupplier flag = () -> thread == null ? interruptedEarly : thread.interrupted;
    return askFlag("isInterrupted", thread == null ? this : thread, flag);
  }

  @Override
  public State getState() {
    ModelThread.current().execution().require(WATCHES_THREADS);
    return Action.query("getState", this) ? Steps.show(state()) : State.NEW;
  }

  @Override
  @SuppressWarnings("deprecation") // It is how a Java 17 program asks.
  public long getId() {
    return idOf(this);
  }

  static long idOf(JavaThread thread) {
    return thread.number == 0 ? 1 : RealThreads.FIRST_THREAD_ID + thread.number - 1;
  }

  @Override
  public void setUncaughtExceptionHandler(@Nullable UncaughtExceptionHandler newHandler) {
    handler = newHandler;
  }

  @Override
  public @Nullable UncaughtExceptionHandler getUncaughtExceptionHandler() {
    return ThreadCalls.getThreadGroup(this) == null
        ? null
        : handler != null ? handler : groupOf(this);
  }

  @Override
  public StackTraceElement[] getStackTrace() {
    return new Throwable().getStackTrace();
  }

  @Override
  public final void addTo(Fingerprint fingerprint) {
    fingerprint.add(thread == null ? -1 : thread.index());
    fingerprint.add(
        (ended ? 1 : 0) + (isDaemon() ? 2 : 0) + (interruptedEarly ? 4 : 0) + 8L * getPriority());
    fingerprint.addCount(number);
    fingerprint.addObject(getName());
    fingerprint.addObject(ended ? null : task);
    fingerprint.addObject(handler);
    if (virtual || group != null || !inherited.isEmpty()) {
      fingerprint.add(virtual);
      fingerprint.addObject(group);
      inherited.forEach(value -> value.addTo(fingerprint));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return number + 1;
  }

  @Override
  public String toString() {
    if (virtual) {
      return "VirtualThread[#" + getId() + (getName().isEmpty() ? "" : ",") + getName() + "]";
    }
    String groupName = group == null ? "main" : group.getName();
    return "Thread[" + getName() + "," + getPriority() + "," + groupName + "]";
  }

  /** Returns the name that traces know a thread by. It runs no student code. */
  public static String nameInTrace(JavaThread javaThread) {
    return javaThread.thread == null ? javaThread.getName() : javaThread.thread.name();
  }

  // Static, since a method of the same name in a student's subclass would override it.
  static boolean isLive(JavaThread javaThread) {
    return javaThread.thread != null && !javaThread.ended;
  }

  static @Nullable ModelThread threadOf(Thread javaThread) {
    return ((JavaThread) javaThread).thread;
  }

  /** Notes a question whose answer depends on whether a thread has been started yet. */
  static void watch(JavaThread asked) {
    ModelThread asker = ModelThread.current();
    if (asked.starter != asker && asked.thread != asker) {
      asker.execution().require(WATCHES_THREADS);
    }
  }

  static void noteInterruptOf(@Nullable ModelThread target) {
    if (target != ModelThread.current()) {
      ModelThread.current().execution().require(INTERRUPTS);
    }
  }

  /** Reading an interrupt flag is a step only where another thread can set it. */
  static boolean askFlag(String method, Object target, BooleanSupplier flag) {
    return ModelThread.current().execution().facts().has(INTERRUPTS)
        ? Action.query(method, target) && Steps.show(flag.getAsBoolean())
        : flag.getAsBoolean();
  }

  static ThreadGroupModel groupOf(JavaThread javaThread) {
    return javaThread.group == null ? javaThread.jvm.mainGroup() : javaThread.group;
  }

  /** Returns the program's own handler of what a thread throws, if it has one. */
  static @Nullable UncaughtExceptionHandler handlerOf(JavaThread javaThread) {
    if (javaThread.handler != null) {
      return javaThread.handler;
    }
    for (ThreadGroupModel next = javaThread.group; next != null; next = next.getParent()) {
      if (Steps.overrides(next, "uncaughtException")) {
        return next;
      }
    }
    return javaThread.jvm.defaultHandler;
  }

  private State state() {
    if (thread == null || ended) {
      return ended ? State.TERMINATED : State.NEW;
    } else if (thread.pending.deadline(thread) != null) {
      return State.TIMED_WAITING;
    } else if (thread.canMove()) {
      return State.RUNNABLE;
    }
    return thread.pending.waiting() == Waiting.MONITOR ? State.BLOCKED : State.WAITING;
  }
}
