package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.RealThreads;
import org.syncgrade.engine.runtime.Stateful;

/** What {@code Thread.currentThread()} returns. It is never started, and serves many executions. */
final class ThreadModel extends Thread implements Stateful {
  private static final List<ThreadModel> ALL = new ArrayList<>();

  private final int index;
  private @Nullable ModelThread thread;

  private ThreadModel(int index) {
    this.index = index;
  }

  static Thread of(ModelThread thread) {
    while (ALL.size() <= thread.index() + 1) {
      ALL.add(new ThreadModel(ALL.size() - 1));
    }
    ThreadModel javaThread = ALL.get(thread.index() + 1);
    if (javaThread.thread != thread) {
      javaThread.thread = thread;
      javaThread.setName(thread.index() < 0 ? "main" : "Thread-" + thread.index());
    }
    return javaThread;
  }

  static @Nullable ModelThread threadOf(Thread javaThread) {
    if (javaThread instanceof JavaThread own) {
      return own.thread;
    }
    return javaThread instanceof ThreadModel model ? model.thread : null;
  }

  @Override
  @SuppressWarnings("deprecation") // It is how a Java 17 program asks.
  public long getId() {
    return index < 0 ? 1 : RealThreads.FIRST_THREAD_ID + index;
  }

  @Override
  public void interrupt() {
    ModelThread target = requireNonNull(thread);
    Action.run("interrupt", target, Access.RELEASE, caller -> target.interrupted = true);
  }

  @Override
  public boolean isInterrupted() {
    return requireNonNull(thread).interrupted;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(index);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return index + 2;
  }

  @Override
  public String toString() {
    return requireNonNull(thread).name();
  }
}
