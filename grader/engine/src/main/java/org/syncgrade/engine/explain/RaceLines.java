package org.syncgrade.engine.explain;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.syncgrade.engine.race.Race;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.Message;

/** Writes down a data race on one of the student's variables. */
public final class RaceLines {
  private RaceLines() {}

  /** Adds a line for each of the two accesses, and returns the sentence. */
  public static Message add(Race race, boolean imminent, Recorder recorder) {
    Race.Side first = race.first();
    Race.Side second = race.second();
    String variable = recorder.names().variable(requireNonNull(second.access()));
    for (Race.Side side : List.of(first, second)) {
      EventKind read = imminent ? EventKind.RACING_READ : EventKind.RACED_READ;
      EventKind write = imminent ? EventKind.RACING_WRITE : EventKind.RACED_WRITE;
      recorder.add(side.thread().name(), side.site(), (reads(side) ? read : write).of(variable));
    }
    Race.Side writer = reads(first) ? second : first;
    Race.Side other = reads(first) ? first : second;
    return Message.of(
        reads(other) ? "fault.race.read" : "fault.race.write",
        variable,
        writer.thread().name(),
        line(writer),
        other.thread().name(),
        line(other));
  }

  private static boolean reads(Race.Side side) {
    return side.access() != null && side.access().data().isRead();
  }

  private static int line(Race.Side side) {
    return side.site() == null ? 0 : side.site().line();
  }
}
