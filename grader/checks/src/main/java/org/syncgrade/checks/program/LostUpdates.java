package org.syncgrade.checks.program;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.explain.Names;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Site;
import org.syncgrade.engine.runtime.StepListener;
import org.syncgrade.engine.runtime.Strand;
import org.syncgrade.engine.trace.Message;

/** Finds the first update that overwrites another, which a long trace would leave out. */
final class LostUpdates implements StepListener {
  private record Read(MemoryAccess access, int line) {}

  private final Names names;
  private final Map<Strand, Read> reads = new HashMap<>();
  private final Set<Strand> overtaken = new HashSet<>();
  private @Nullable Message first;

  LostUpdates(Names names) {
    this.names = names;
  }

  Optional<Message> hint() {
    return Optional.ofNullable(first);
  }

  @Override
  public void before(Strand strand, Operation operation) {
    if (first != null) {
      return;
    }
    Read earlier = reads.remove(strand);
    boolean stale = overtaken.remove(strand);
    Site site = strand.site();
    if (!(operation instanceof MemoryAccess access) || site == null) {
      return;
    }
    if (access.access().isRead()) {
      reads.put(strand, new Read(access, site.line()));
    } else if (stale && earlier != null && earlier.line() == site.line() && same(earlier, access)) {
      first = Message.of("hint.stale-read", strand.name(), names.variable(access), site.line());
    } else {
      reads.forEach(
          (reader, read) -> {
            if (same(read, access)) {
              overtaken.add(reader);
            }
          });
    }
  }

  private static boolean same(Read read, MemoryAccess access) {
    return read.access().target() == access.target() && read.access().slot() == access.slot();
  }
}
