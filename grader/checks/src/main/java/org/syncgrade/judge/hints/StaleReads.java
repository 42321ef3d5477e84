package org.syncgrade.judge.hints;

import static org.syncgrade.engine.trace.EventKind.CALL;
import static org.syncgrade.engine.trace.EventKind.CONTAINER_READ;
import static org.syncgrade.engine.trace.EventKind.CONTAINER_WRITE;
import static org.syncgrade.engine.trace.EventKind.READ;
import static org.syncgrade.engine.trace.EventKind.WRITE;
import static org.syncgrade.engine.trace.EventKind.WRITES;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.RecordedStep;

/**
 * Finds the first write of a variable that another thread has changed since the writer read it. It
 * takes steps one by one, so a run may be far longer than its trace.
 */
final class StaleReads implements Consumer<RecordedStep> {
  /** A thread's reads are forgotten beyond this many, which can only lose the hint. */
  private static final int MOST_READS = 256;

  private record Read(RecordedStep step, boolean stale) {}

  private final boolean withinCalls;
  private final Map<String, Map<Object, Read>> reads = new HashMap<>();
  private @Nullable Hint first;

  /** The read and the write are in one call, or else on one line. */
  StaleReads(boolean withinCalls) {
    this.withinCalls = withinCalls;
  }

  Optional<Hint> hint() {
    return Optional.ofNullable(first);
  }

  @Override
  public void accept(RecordedStep step) {
    Object variable = step.event().get(Event.Part.SUBJECT);
    if (first != null || variable == null) {
      return;
    }
    Map<Object, Read> own = reads.computeIfAbsent(step.thread(), unused -> new HashMap<>());
    Read read = own.remove(variable);
    if (step.is(CALL) || own.size() > MOST_READS) {
      own.clear();
    }
    if (read != null && read.stale() && isUpdate(read.step(), step)) {
      first = Hint.at(step, "hint.stale-read").citing(read.step(), step);
    } else if (step.is(READ, CONTAINER_READ)) {
      own.put(variable, new Read(step, false));
    } else if (step.is(WRITES)) {
      for (Map<Object, Read> others : reads.values()) {
        others.computeIfPresent(variable, (unused, earlier) -> new Read(earlier.step(), true));
      }
    }
  }

  private boolean isUpdate(RecordedStep read, RecordedStep write) {
    return withinCalls
        ? read.is(READ) && write.is(WRITE)
        : read.line() == write.line() && write.is(WRITE, CONTAINER_WRITE);
  }
}
