package org.syncgrade.app.worker.authoring;

import java.util.stream.Stream;
import org.syncgrade.engine.trace.Message;

/** A mistake in an assignment's folder. It is its author's, and never a student's. */
public final class BrokenChecks extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String assignment;
  private final transient Message reason;

  /** The message starts with the place: a path in the folder, and a line unless that is 0. */
  BrokenChecks(String assignment, String path, int line, String key, Object... args) {
    super(key);
    this.assignment = assignment;
    String place = line > 0 ? path + ":" + line : path;
    this.reason = Message.of(key, Stream.concat(Stream.of(place), Stream.of(args)).toArray());
  }

  /** Returns the id of the assignment. */
  public String assignment() {
    return assignment;
  }

  /** Returns what is wrong. The first argument is the place within the folder. */
  public Message reason() {
    return reason;
  }
}
