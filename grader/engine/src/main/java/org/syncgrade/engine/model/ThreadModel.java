package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.RealThreads;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.runtime.Strand;

/** What {@code Thread.currentThread()} returns. It is never started, and serves many executions. */
final class ThreadModel extends Thread implements Stateful {
  private static final List<ThreadModel> ALL = new ArrayList<>();

  private final int index;
  private @Nullable Strand strand;

  private ThreadModel(int index) {
    this.index = index;
  }

  static Thread of(Strand strand) {
    while (ALL.size() <= strand.index() + 1) {
      ALL.add(new ThreadModel(ALL.size() - 1));
    }
    ThreadModel thread = ALL.get(strand.index() + 1);
    if (thread.strand != strand) {
      thread.strand = strand;
      thread.setName(strand.index() < 0 ? "main" : "Thread-" + strand.index());
    }
    return thread;
  }

  static @Nullable Strand strandOf(Thread thread) {
    if (thread instanceof ProgramThread own) {
      return own.strand;
    }
    return thread instanceof ThreadModel model ? model.strand : null;
  }

  @Override
  @SuppressWarnings("deprecation") // It is how a Java 17 program asks.
  public long getId() {
    return index < 0 ? 1 : RealThreads.FIRST_THREAD_ID + index;
  }

  @Override
  public void interrupt() {
    Strand target = requireNonNull(strand);
    Action.run("interrupt", target, Access.RELEASE, caller -> target.interrupted = true);
  }

  @Override
  public boolean isInterrupted() {
    return requireNonNull(strand).interrupted;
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
    return requireNonNull(strand).name();
  }
}
