package org.syncgrade.judge.program;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.race.Race;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Site;

/** A fault as it shows in one execution. */
sealed interface Symptom {
  FindingKind kind();

  /** Returns what it has in common with the same fault in another execution. */
  default String identity() {
    return "";
  }

  /** Returns the threads whose steps explain it, or none if any thread's may. */
  default List<ModelThread> parties() {
    return List.of();
  }

  /**
   * Threads that are blocked for ever.
   *
   * @param since the number of steps after which they were
   */
  record Blocked(List<ModelThread> threads, int since) implements Symptom {
    @Override
    public FindingKind kind() {
      return FindingKind.DEADLOCK;
    }

    @Override
    public List<ModelThread> parties() {
      boolean closed =
          threads.stream()
              .allMatch(
                  one -> {
                    ModelThread blocker = one.pending.blocker(one);
                    return blocker != null && threads.contains(blocker);
                  });
      return closed ? threads : List.of();
    }
  }

  /**
   * Threads that run for ever while nothing gets done.
   *
   * @param inStep whether that takes a schedule that keeps them in step
   */
  record Spinning(List<ModelThread> threads, int since, boolean inStep) implements Symptom {
    @Override
    public FindingKind kind() {
      return FindingKind.LIVELOCK;
    }
  }

  record Threw(ModelThread thread, Throwable thrown, @Nullable Site site, boolean inFuture)
      implements Symptom {
    @Override
    public FindingKind kind() {
      return FindingKind.EXCEPTION;
    }

    @Override
    public String identity() {
      return thrown.getClass().getName() + '@' + place(site);
    }
  }

  record Raced(Race race, boolean imminent) implements Symptom {
    @Override
    public FindingKind kind() {
      return FindingKind.DATA_RACE;
    }

    @Override
    public List<ModelThread> parties() {
      return List.of(race.first().thread(), race.second().thread());
    }

    /** A field is one fault, however many lines race on it. */
    @Override
    public String identity() {
      MemoryAccess access = requireNonNull(race.second().access());
      if (access.shape() == MemoryAccess.Shape.FIELD) {
        return access.symbol().owner() + '.' + access.symbol().name();
      }
      return access.target().getClass().getName();
    }
  }

  private static String place(@Nullable Site site) {
    return site == null ? "" : site.file() + ':' + site.line();
  }
}
