package org.syncgrade.engine.race;

import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.Site;
import org.syncgrade.engine.runtime.Strand;
import org.syncgrade.engine.runtime.Strands;

/** Two accesses to one variable, not both reads, that nothing orders. */
public record Race(Side first, Side second) {
  /**
   * One of the accesses.
   *
   * @param access null for an access to the data that the solution guards
   */
  public record Side(Strand strand, @Nullable Site site, @Nullable MemoryAccess access) {}

  /** Returns a race between two threads that are both about to access one variable, if any. */
  public static @Nullable Race imminentIn(Strands strands) {
    if (!strands.anyIsAtPlainAccess()) {
      return null;
    }
    int count = strands.size();
    for (int i = 0; i < count - 1; i++) {
      if (strands.get(i).pending instanceof MemoryAccess one) {
        for (int j = i + 1; j < count; j++) {
          if (strands.get(j).pending instanceof MemoryAccess other && one.racesWith(other)) {
            return new Race(side(strands.get(i), one), side(strands.get(j), other));
          }
        }
      }
    }
    return null;
  }

  static Side side(Strand strand, @Nullable MemoryAccess access) {
    return new Side(strand, strand.site(), access);
  }
}
