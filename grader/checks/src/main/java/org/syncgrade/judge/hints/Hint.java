package org.syncgrade.judge.hints;

import java.util.List;
import java.util.stream.Stream;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.RecordedStep;

/**
 * An idea that an interleaving points to.
 *
 * @param cited the steps that it speaks of, which the student must be able to find
 */
record Hint(Message message, List<RecordedStep> cited) {
  static Hint of(String key, Object... args) {
    return new Hint(Message.of(key, args), List.of());
  }

  /** Returns one that names a step's thread, subject and line, and then whatever else is given. */
  static Hint at(RecordedStep step, String key, Object... more) {
    Stream<Object> place = Stream.of(step.thread(), step.subject(), step.line());
    return of(key, Stream.concat(place, Stream.of(more)).toArray()).citing(step);
  }

  /** Returns one about a read, and another thread's write of the same variable. */
  static Hint ofRead(RecordedStep read, RecordedStep write, String key) {
    return at(read, key, write.thread(), write.line()).citing(read, write);
  }

  static Stream<Hint> when(boolean applies, String key, Object... args) {
    return applies ? Stream.of(of(key, args)) : Stream.empty();
  }

  /** Returns what the first rule that applies has found. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  static Stream<Hint> first(Stream<Hint>... rules) {
    return Stream.of(rules).flatMap(found -> found).findFirst().stream();
  }

  Hint citing(RecordedStep... steps) {
    return new Hint(message, List.of(steps));
  }
}
