package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Body;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Halt;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** A thread that the program starts, from its first step to its end. */
public final class ThreadLife implements Body {
  /** The code of a thread. */
  @FunctionalInterface
  public interface Code {
    void run() throws Throwable;
  }

  private final Jvm jvm;
  final JavaThread javaThread;
  private Code code;
  private boolean failed;

  ThreadLife(Jvm jvm, JavaThread javaThread, Code code) {
    this.jvm = jvm;
    this.javaThread = javaThread;
    this.code = code;
  }

  @Override
  public @Nullable Object call() throws Throwable {
    code.run();
    return null;
  }

  @Override
  public Operation returned(@Nullable Object result) {
    Steps.worked();
    return new End();
  }

  @Override
  public @Nullable Operation survive(Throwable thrown) {
    if (thrown instanceof Halt) {
      return null;
    }
    Thread.UncaughtExceptionHandler handler = failed ? null : JavaThread.handlerOf(javaThread);
    failed = true;
    // A program that sets a handler expects exceptions, but hardly that its assertions fail.
    if (handler == null || thrown instanceof Error) {
      jvm.observer.uncaught(requireNonNull(javaThread.thread), thrown, false);
    }
    if (handler == null) {
      return new End();
    }
    code = () -> handler.uncaughtException(javaThread, thrown);
    return new Begin();
  }

  @Override
  public void threw(Throwable thrown) {
    jvm.observer.halted(requireNonNull(javaThread.thread), (Halt) thrown);
  }

  final class Begin extends Operation {
    Begin() {
      super(javaThread, Access.ACQUIRE);
    }

    @Override
    public boolean leadsOn(ModelThread self) {
      return true;
    }

    @Override
    public void addTo(Fingerprint fingerprint) {
      fingerprint.add(failed);
    }
  }

  /** Ending takes the thread's own monitor, to wake those who wait on it. */
  private final class End extends Operation {
    End() {
      super(javaThread, Access.RELEASE);
    }

    @Override
    public int ways(ModelThread thread) {
      return blocker(thread) == null ? 1 : 0;
    }

    @Override
    public @Nullable ModelThread blocker(ModelThread thread) {
      return Monitors.ownerOf(thread.execution(), javaThread);
    }

    @Override
    public Operation perform(ModelThread thread, int way) {
      javaThread.ended = true;
      Monitors.wakeAll(thread.execution(), javaThread);
      List.copyOf(javaThread.joiners.threads()).forEach(Wait::wake);
      jvm.ended(javaThread);
      return Operation.NEVER;
    }

    @Override
    public Event describe(Function<Object, String> names) {
      return (failed ? EventKind.DIED : EventKind.END).of();
    }
  }
}
