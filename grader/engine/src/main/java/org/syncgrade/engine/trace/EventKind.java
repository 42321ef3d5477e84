package org.syncgrade.engine.trace;

import static org.syncgrade.engine.trace.Event.Part.BEFORE;
import static org.syncgrade.engine.trace.Event.Part.COUNT;
import static org.syncgrade.engine.trace.Event.Part.LENGTH;
import static org.syncgrade.engine.trace.Event.Part.METHOD;
import static org.syncgrade.engine.trace.Event.Part.NAMES;
import static org.syncgrade.engine.trace.Event.Part.SUBJECT;
import static org.syncgrade.engine.trace.Event.Part.VALUE;

import java.util.List;
import java.util.Set;

/** What can happen in a trace. Each kind names its parts, in the order that its message has. */
@SuppressWarnings("ImmutableEnumChecker") // The list of parts is immutable.
public enum EventKind {
  // Memory
  READ("trace.read", SUBJECT, VALUE),
  WRITE("trace.write", SUBJECT, VALUE),
  UPDATE("trace.update", SUBJECT, METHOD, BEFORE, VALUE),
  UPDATE_SAME("trace.update.same", SUBJECT, METHOD, VALUE),
  CONTAINER_READ("trace.container.read", SUBJECT, METHOD, VALUE),
  CONTAINER_WRITE("trace.container", SUBJECT, METHOD, VALUE),
  LAZY("trace.lazy", SUBJECT),
  LAZY_ARRIVED("trace.lazy.arrived", SUBJECT),
  LOOP("trace.loop"),

  // Locks, semaphores and signals
  LOCK("trace.lock", SUBJECT),
  LOCK_READ("trace.lock.read", SUBJECT),
  LOCK_WRITE("trace.lock.write", SUBJECT),
  RELOCK("trace.relock", SUBJECT),
  UNLOCK("trace.unlock", SUBJECT),
  QUEUE("trace.queue", SUBJECT),
  ACQUIRE("trace.acquire", SUBJECT, VALUE),
  RELEASE("trace.release", SUBJECT),
  WAIT("trace.wait", SUBJECT),
  TIMEOUT("trace.timeout", SUBJECT),
  INTERRUPTED("trace.interrupted", SUBJECT),
  SPURIOUS("trace.spurious", SUBJECT),
  SIGNAL("trace.signal", SUBJECT, METHOD, NAMES),
  SIGNAL_UNHEARD("trace.signal.unheard", SUBJECT, METHOD),
  QUERY("trace.query", SUBJECT, METHOD, VALUE),
  LIBRARY("trace.library", SUBJECT, METHOD),
  LIBRARY_VALUE("trace.library.value", SUBJECT, METHOD, VALUE),
  FILE("trace.file", SUBJECT, METHOD),
  SEND("trace.send", SUBJECT),
  RECEIVE("trace.receive", SUBJECT),
  PRINT("trace.print", VALUE),

  // Threads and tasks
  START("trace.start", SUBJECT),
  START_MANY("trace.start.many", SUBJECT, COUNT),
  END("trace.end"),
  DIED("trace.died"),
  THREW("trace.threw", VALUE),
  EXIT("trace.exit"),
  RUNAWAY("trace.runaway"),
  STUCK("trace.stuck"),
  SLEEP("trace.sleep", VALUE),
  SLEEP_INTERRUPTED("trace.sleep.interrupted", VALUE),
  INTERRUPT("trace.interrupt", SUBJECT),
  UNPARK("trace.unpark", SUBJECT),
  PARK_UNPARKED("trace.park.unparked"),
  PARK_TIMEOUT("trace.park.timeout"),
  PARK_SPURIOUS("trace.park.spurious"),
  INTERRUPTS_OFF("trace.cli", SUBJECT),
  INTERRUPTS_ON("trace.sti", SUBJECT),
  BLOCK("trace.block"),
  RESUME("trace.resume"),
  WAKE_UP("trace.wakeUp", SUBJECT),

  // Calls of a solution
  CALL("trace.call", SUBJECT),
  RETURN("trace.return", SUBJECT),
  RETURN_VALUE("trace.return.value", SUBJECT, VALUE),
  RETURN_INSIDE("trace.return.inside", SUBJECT),
  WORK_START("trace.work.start"),
  WORK_END("trace.work.end"),

  // The state at the end
  SPINNING("trace.spinning"),
  READY("trace.ready"),
  ASLEEP("trace.asleep"),
  IDLE("program.line.idle"),
  BLOCKED("trace.blocked", SUBJECT),
  BLOCKED_HOLDING("trace.blocked.holding", SUBJECT, NAMES),
  RACING_READ("trace.racing.read", SUBJECT),
  RACING_WRITE("trace.racing.write", SUBJECT),
  RACED_READ("trace.raced.read", SUBJECT),
  RACED_WRITE("trace.raced.write", SUBJECT),

  // The trace itself
  REPEAT("trace.repeat", LENGTH, COUNT),
  OMITTED("trace.omitted", COUNT),
  CYCLE("trace.cycle"),
  PAUSED("trace.paused"),
  DELAYED("trace.delayed");

  /** The steps that look at a variable and leave it as it was. */
  public static final Set<EventKind> READS = Set.of(READ, CONTAINER_READ, UPDATE_SAME);

  /** The steps that change a variable. */
  public static final Set<EventKind> WRITES = Set.of(WRITE, CONTAINER_WRITE, UPDATE);

  /** The steps that take a lock for one thread alone, after which reads may be left out. */
  public static final Set<EventKind> LOCKS = Set.of(LOCK, RELOCK);

  final String key;
  final List<Event.Part> parts;

  EventKind(String key, Event.Part... parts) {
    this.key = key;
    this.parts = List.of(parts);
  }

  /** Returns an event of this kind, given a value for each of its parts. */
  public Event of(Object... values) {
    if (values.length != parts.size()) {
      throw new IllegalArgumentException(this + " has the parts " + parts);
    }
    return new Event(this, List.of(values));
  }
}
