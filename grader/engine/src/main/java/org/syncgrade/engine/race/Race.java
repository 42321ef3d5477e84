package org.syncgrade.engine.race;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.ModelThreads;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.Site;
import org.syncgrade.engine.runtime.Speculation;

/** Two accesses to one variable, not both reads, that nothing orders. */
public record Race(Side first, Side second) {
  /**
   * One of the accesses.
   *
   * @param access null for an access to the data that the solution guards
   */
  public record Side(ModelThread thread, @Nullable Site site, @Nullable MemoryAccess access) {
    /** Tells whether it leaves the variable as it is. */
    public boolean reads() {
      return access != null && access.data().isRead();
    }

    /** Returns the student's line, or 0. */
    public int line() {
      return site == null ? 0 : site.line();
    }
  }

  /** Returns a race between two threads that are both about to access one variable, if any. */
  public static @Nullable Race imminentIn(ModelThreads threads) {
    int count = threads.size();
    for (int i = 0; i < count; i++) {
      ModelThread thread = threads.get(i);
      if (thread.pending instanceof MemoryAccess step) {
        for (MemoryAccess one = step; one != null; one = one.next()) {
          for (int j = 0; one.data().isPlain() && j < count; j++) {
            Race race = j == i ? null : against(thread, step, one, threads.get(j));
            if (race != null) {
              return j > i ? race : new Race(/* first= */ race.second, /* second= */ race.first);
            }
          }
        }
      }
    }
    return null;
  }

  /** The first access of a step names the monitors that the JDK holds for all of it. */
  private static @Nullable Race against(
      ModelThread thread, MemoryAccess step, MemoryAccess one, ModelThread rival) {
    if (rival.pending instanceof MemoryAccess theirs) {
      for (MemoryAccess other = theirs; other != null; other = other.next()) {
        if (one.racesWith(other)
            && Stream.of(step, one).noneMatch(theirs::sharesMonitorWith)
            && Stream.of(step, one).noneMatch(other::sharesMonitorWith)
            && step.blocker(thread) == null
            && theirs.blocker(rival) == null
            && matters(thread, one, rival, other)) {
          return new Race(side(thread, one), side(rival, other));
        }
      }
    }
    return null;
  }

  /** A failing compare-and-set writes nothing, and a read that fails validation is thrown away. */
  private static boolean matters(
      ModelThread thread, MemoryAccess one, ModelThread rival, MemoryAccess other) {
    Program program = thread.execution().program();
    return !(one.onlyReads(program) && other.onlyReads(program))
        && !(one.data().isRead() && thread.speculation() == Speculation.FAILED)
        && !(other.data().isRead() && rival.speculation() == Speculation.FAILED);
  }

  static Side side(ModelThread thread, @Nullable MemoryAccess access) {
    return new Side(thread, thread.site(), access);
  }
}
