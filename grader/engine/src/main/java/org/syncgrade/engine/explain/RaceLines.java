package org.syncgrade.engine.explain;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.syncgrade.engine.race.Race;
import org.syncgrade.engine.runtime.MemoryAccess;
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
      String key = imminent ? "trace.racing." : "trace.raced.";
      Message what = Message.of(key + (reads(side) ? "read" : "write"), variable);
      recorder.add(side.thread().name(), side.site(), what);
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

  /** Returns why it may stay hidden, and what a student may believe of arrays. */
  public static List<Message> hints(Race race, Names names) {
    MemoryAccess access = race.second().access();
    if (access == null || access.shape() != MemoryAccess.Shape.ELEMENT) {
      return List.of(Message.of("hint.race"));
    }
    boolean believed = names.isInVolatileField(access.target());
    return List.of(
        Message.of(believed ? "hint.volatile-array" : "hint.array"), Message.of("hint.race"));
  }

  private static boolean reads(Race.Side side) {
    return side.access() != null && side.access().data().isRead();
  }

  private static int line(Race.Side side) {
    return side.site() == null ? 0 : side.site().line();
  }
}
