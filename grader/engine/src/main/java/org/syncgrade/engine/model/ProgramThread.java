package org.syncgrade.engine.model;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Rewindable;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.runtime.Strand;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Message;

/** Stands for a {@code Thread} that a whole program makes. No real thread is ever started. */
public class ProgramThread extends Thread implements Stateful, Rewindable {
  private static final int FIRST_ID = 20;

  /** Null until it is started. */
  @Nullable Strand strand;

  boolean ended;
  private final Jvm jvm;
  private final @Nullable Runnable task;
  private final int number;
  private @Nullable UncaughtExceptionHandler handler;

  public ProgramThread() {
    this((Runnable) null);
  }

  public ProgramThread(@Nullable Runnable task) {
    this(task, Jvm.current().nextThreadName());
  }

  public ProgramThread(String name) {
    this(null, name);
  }

  @SuppressWarnings({"this-escape", "ThreadPriorityCheck"}) // Both setters are final.
  public ProgramThread(@Nullable Runnable task, String name) {
    this(Jvm.current(), task, name);
    Thread parent = Ambient.currentThread();
    setDaemon(parent.isDaemon());
    setPriority(parent.getPriority());
  }

  public ProgramThread(@Nullable ThreadGroup group, @Nullable Runnable task, String name) {
    this(task, name);
  }

  public ProgramThread(
      @Nullable ThreadGroup group, @Nullable Runnable task, String name, long stackSize) {
    this(task, name);
  }

  ProgramThread(Jvm jvm, @Nullable Runnable task, String name) {
    super(null, null, name, 0, false);
    this.jvm = jvm;
    this.task = task;
    number = jvm.nextThreadNumber();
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
    Strand.current().await(new Start());
  }

  @Override
  public void interrupt() {
    Action.run(
        "interrupt",
        strand == null ? this : strand,
        Access.RELEASE,
        caller -> {
          if (strand != null) {
            strand.interrupted = true;
          }
        });
  }

  @Override
  public boolean isInterrupted() {
    return Action.test(
        "isInterrupted",
        strand == null ? this : strand,
        caller -> strand != null && strand.interrupted);
  }

  @Override
  public State getState() {
    return Action.ask("getState", this, Access.ACQUIRE, caller -> state()) instanceof State state
        ? state
        : State.NEW;
  }

  @Override
  @SuppressWarnings("deprecation") // It is how a Java 17 program asks.
  public long getId() {
    return number == 0 ? 1 : FIRST_ID + number - 1;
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
    fingerprint.add(strand == null ? -1 : strand.index());
    fingerprint.add((ended ? 1 : 0) + (isDaemon() ? 2 : 0));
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
  public static String nameInTrace(ProgramThread thread) {
    return thread.strand == null ? thread.getName() : thread.strand.name();
  }

  // Static, since a method of the same name in a student's subclass would override it.
  static boolean isLive(ProgramThread thread) {
    return thread.strand != null && !thread.ended;
  }

  static Class<?> codeOf(ProgramThread thread) {
    return (thread.task == null ? thread : thread.task).getClass();
  }

  static @Nullable UncaughtExceptionHandler handlerOf(ProgramThread thread) {
    return thread.handler != null ? thread.handler : thread.jvm.defaultHandler;
  }

  private State state() {
    if (strand == null || ended) {
      return ended ? State.TERMINATED : State.NEW;
    } else if (strand.pending.deadline(strand) != null) {
      return State.TIMED_WAITING;
    } else if (strand.canMove()) {
      return State.RUNNABLE;
    }
    return strand.pending.waiting() == Waiting.MONITOR ? State.BLOCKED : State.WAITING;
  }

  private final class Start extends Operation {
    Start() {
      super(ProgramThread.this, Access.RELEASE);
    }

    @Override
    public boolean isPrompt(Strand starter) {
      return true;
    }

    @Override
    public @Nullable Operation perform(Strand starter, int way) {
      if (strand == null) {
        Runnable code = ProgramThread.this;
        jvm.launch(ProgramThread.this, code::run);
      } else {
        starter.fail(new IllegalThreadStateException());
      }
      return null;
    }

    @Override
    public Message describe(Function<Object, String> names) {
      return Message.of("trace.start", nameInTrace(ProgramThread.this));
    }
  }
}
