package org.syncgrade.engine.model;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.jdk.JdkClass;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.RealThreads;
import org.syncgrade.engine.runtime.Rewindable;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** Stands for every {@code Thread} that a program sees. No real thread is ever started. */
public class JavaThread extends Thread implements Stateful, Rewindable, JdkClass.Identity {

  /** Null until it is started. */
  @Nullable ModelThread thread;

  boolean ended;

  /** The threads that have given up its monitor to join it. */
  final WaitSet joiners = new WaitSet(this, false, false);

  private @Nullable ModelThread starter;
  private boolean interruptedEarly;
  private final Jvm jvm;
  private final @Nullable Runnable task;
  private final int number;
  private @Nullable UncaughtExceptionHandler handler;

  public JavaThread() {
    this((Runnable) null);
  }

  public JavaThread(@Nullable Runnable task) {
    this(task, Jvm.current().nextThreadName());
  }

  public JavaThread(String name) {
    this(null, name);
  }

  @SuppressWarnings({"this-escape", "ThreadPriorityCheck"}) // Both setters are final.
  public JavaThread(@Nullable Runnable task, String name) {
    this(Jvm.current(), task, name, Jvm.current().nextThreadNumber());
    Thread parent = JdkStubs.currentThread();
    setDaemon(parent.isDaemon());
    setPriority(parent.getPriority());
  }

  public JavaThread(@Nullable ThreadGroup group, @Nullable Runnable task, String name) {
    this(task, name);
  }

  public JavaThread(
      @Nullable ThreadGroup group, @Nullable Runnable task, String name, long stackSize) {
    this(task, name);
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
    ModelThread.current().await(new Start());
  }

  @Override
  public void interrupt() {
    watch(this);
    noteInterruptOf(thread);
    Action.run(
        EventKind.INTERRUPT,
        thread == null ? this : thread,
        Access.RELEASE,
        caller -> {
          if (thread == null) {
            interruptedEarly = true;
          } else {
            thread.interrupted = true;
          }
        });
  }

  @Override
  public boolean isInterrupted() {
    if (thread != ModelThread.current()) {
      noteInterruptOf(thread);
    }
    return askFlag(
        "isInterrupted",
        thread == null ? this : thread,
        caller -> thread == null ? interruptedEarly : thread.interrupted);
  }

  @Override
  public State getState() {
    ModelThread.current().execution().require(LearntFacts.Trait.WATCHES_THREADS);
    return Action.ask("getState", this, Access.ACQUIRE, caller -> state()) instanceof State state
        ? state
        : State.NEW;
  }

  @Override
  @SuppressWarnings("deprecation") // It is how a Java 17 program asks.
  public long getId() {
    return number == 0 ? 1 : RealThreads.FIRST_THREAD_ID + number - 1;
  }

  @Override
  public void setUncaughtExceptionHandler(@Nullable UncaughtExceptionHandler newHandler) {
    handler = newHandler;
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
    return "Thread[" + getName() + "," + getPriority() + ",main]";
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
      asker.execution().require(LearntFacts.Trait.WATCHES_THREADS);
    }
  }

  static void noteInterruptOf(@Nullable ModelThread target) {
    if (target != ModelThread.current()) {
      ModelThread.current().execution().require(LearntFacts.Trait.INTERRUPTS);
    }
  }

  /** Reading an interrupt flag is a step only where another thread can set it. */
  static boolean askFlag(String method, Object target, Predicate<ModelThread> answer) {
    ModelThread asker = ModelThread.current();
    return asker.execution().facts().has(LearntFacts.Trait.INTERRUPTS)
        ? Action.test(method, target, answer)
        : answer.test(asker);
  }

  static Class<?> codeOf(JavaThread javaThread) {
    return (javaThread.task == null ? javaThread : javaThread.task).getClass();
  }

  static @Nullable UncaughtExceptionHandler handlerOf(JavaThread javaThread) {
    return javaThread.handler != null ? javaThread.handler : javaThread.jvm.defaultHandler;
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

  private final class Start extends Operation {
    Start() {
      super(JavaThread.this, Access.RELEASE);
    }

    @Override
    public boolean isPrompt(ModelThread caller) {
      return !caller.execution().facts().has(LearntFacts.Trait.WATCHES_THREADS);
    }

    @Override
    public @Nullable Operation perform(ModelThread caller, int way) {
      if (thread == null) {
        Runnable code = JavaThread.this;
        starter = caller;
        jvm.launch(JavaThread.this, code::run).interrupted = interruptedEarly;
      } else {
        caller.fail(new IllegalThreadStateException());
      }
      return null;
    }

    @Override
    public Event describe(Function<Object, String> names) {
      return EventKind.START.of(nameInTrace(JavaThread.this));
    }
  }
}
