package org.syncgrade.judge.program;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.explain.Names;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Site;
import org.syncgrade.engine.runtime.StepListener;
import org.syncgrade.engine.trace.Message;

/** Finds the first update that overwrites another, which a long trace would leave out. */
final class LostUpdates implements StepListener {
  private record Read(MemoryAccess access, int line) {}

  private final Names names;
  private final Map<ModelThread, Read> reads = new HashMap<>();
  private final Set<ModelThread> overtaken = new HashSet<>();
  private @Nullable Message first;

  LostUpdates(Names names) {
    this.names = names;
  }

  Optional<Message> hint() {
    return Optional.ofNullable(first);
  }

  @Override
  public void before(ModelThread thread, Operation operation) {
    if (first != null) {
      return;
    }
    Read earlier = reads.remove(thread);
    boolean stale = overtaken.remove(thread);
    Site site = thread.site();
    if (!(operation instanceof MemoryAccess access) || site == null) {
      return;
    }
    if (access.access().isRead()) {
      reads.put(thread, new Read(access, site.line()));
    } else if (stale && earlier != null && earlier.line() == site.line() && same(earlier, access)) {
      first = Message.of("hint.stale-read", thread.name(), names.variable(access), site.line());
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
