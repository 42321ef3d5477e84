package org.syncgrade.engine.race;

import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.ModelThreads;
import org.syncgrade.engine.runtime.Site;

/** Two accesses to one variable, not both reads, that nothing orders. */
public record Race(Side first, Side second) {
  /**
   * One of the accesses.
   *
   * @param access null for an access to the data that the solution guards
   */
  public record Side(ModelThread thread, @Nullable Site site, @Nullable MemoryAccess access) {}

  /** Returns a race between two threads that are both about to access one variable, if any. */
  public static @Nullable Race imminentIn(ModelThreads threads) {
    if (!threads.anyIsAtPlainAccess()) {
      return null;
    }
    int count = threads.size();
    for (int i = 0; i < count - 1; i++) {
      if (threads.get(i).pending instanceof MemoryAccess one) {
        for (int j = i + 1; j < count; j++) {
          if (threads.get(j).pending instanceof MemoryAccess other && one.racesWith(other)) {
            return new Race(side(threads.get(i), one), side(threads.get(j), other));
          }
        }
      }
    }
    return null;
  }

  static Side side(ModelThread thread, @Nullable MemoryAccess access) {
    return new Side(thread, thread.site(), access);
  }
}
